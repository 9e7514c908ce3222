title: Write the Vector class
task: |
  `main.ts` makes three `Vector` objects and draws them, but the class forgets the numbers that it gets.

  1. Give it two attributes, `x` and `y`, both of the type `number`.
  2. Make the constructor store its `x` and `y` in them.
goal: Three arrows from the middle of the board, each with a fish at its tip. Arrow c follows your pointer.
hints:
  - Look at `Bubble` under Example. Your class needs two attributes, written in the same way as its `size`.
  - "An attribute is a line inside the class and above the constructor, such as `x: number;`."
  - In the constructor, write `this.x = x;`. That means “my x gets the x that came in”. Do the same for y.
success: Your first class. One description, three objects, and each has its own x and y.
checks:
  stores: It remembers x and y
  declares: Both are declared
messages:
  forgets: A new vector has no `x` or `y`. The constructor is given the numbers, but they are gone when it ends unless it stores them in `this`.
  only-x:
    says: "`x` is stored, but `y` is not."
    edit: |
      -   this.y = y;
      - }
      - // Later, methods go here: inside the class, above its last }.
      + }
  swapped: The numbers are swapped, so `x` holds the y.
  x-twice:
    says: "`y` holds the same number as `x`. Look at the right side of its line."
    edit: |
      -   this.y = y;
      - }
      - // Later, methods go here: inside the class, above its last }.
      +   this.y = x;
      + }
  not-declared:
    says: The constructor stores `{name}`, but the class does not declare it. Give it a line of its own above the constructor, as `Bubble` does for `size`.
    edit: |
      - x: number;
      - y: number;
  fixed: A new vector does not get the numbers that are passed to `new`. The constructor must store its own `x` and `y` in `this`.
  stores: "`new Vector(3, 4)` should hold `{expected}`, and holds `{yours}`."
