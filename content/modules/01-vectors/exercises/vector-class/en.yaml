title: Write the Vector class
task: |
  `main.ts` makes three `Vector` objects and draws them, but the class forgets the numbers it is given. Give it two
  attributes, `x` and `y`, both of type `number`. Then make the constructor store its `x` and `y` in them.
goal: Three arrows from the middle of the board. Arrow c follows your pointer.
hints:
  - Look at `Bubble` above. It has one attribute, and your class needs two, written the same way.
  - "An attribute is a line inside the class and above the constructor, such as `x: number;`."
  - In the constructor, write `this.x = x;`. That reads “this object's x gets the x that was passed in”. Do the same for y.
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
  swapped: The numbers are stored the wrong way round, so `x` holds the y.
  x-twice:
    says: "`y` holds the same number as `x`. Look at the right-hand side of its line."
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
