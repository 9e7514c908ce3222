title: Fill in the sum
task: |
  These fish have velocities, but they cannot move until your class has the method `plus`.

  Press **Add the outline to my code**, above the editor. You get the method with three blanks, `___`, to fill in. `plus` must return a **new**
  vector, the sum of `this` and `other`, and change neither of them.
formula: \vec a + \vec b = (a_x + b_x,\; a_y + b_y)
goal: Four fish swim off, each along its own velocity.
hints:
  - It is like `joinedWith` under Example. It makes a new object from `this` and `other`.
  - The x of the sum is `this.x + other.x`.
  - The y of the sum is made in the same way, from `this.y` and `other.y`.
success: They swim! `position.plus(velocity)` is one step of a fish.
checks:
  sum: A first sum
  random: 30 random sums
  untouched: It changes neither vector
messages:
  x-twice:
    says: The x is right, but the y of your sum is made from an x. Look closely at the second half.
    edit: |
      - return new Vector(this.x + other.x, this.y + other.y);
      + return new Vector(this.x + other.x, this.y + other.x);
  own-components: Your answer is as if a vector's own x were added to its own y. Add x to x, and y to y.
  one-number: You return one number. The sum of two arrows is an arrow, so it needs a `new Vector(…)`.
  changes-itself:
    says: The answer is right, but `a.plus(b)` also changes `a`. Calculate the numbers without assigning to `this.x` or `this.y`.
    edit: |
      - return new Vector(this.x + other.x, this.y + other.y);
      + this.x = this.x + other.x;
      + this.y = this.y + other.y;
      + return this;
  sum: The sum should be `{expected}`, and yours is `{yours}`.
  random: Here the sum should be `{expected}`, and yours is `{yours}`.
  not-a-vector: Your answer has the right numbers, but it is not a `Vector`, so it has no methods. Make it with `new Vector(…)`.
  no-result:
    edit: |
      - return new Vector(this.x + other.x, this.y + other.y);
      + const sum = new Vector(this.x + other.x, this.y + other.y);
  working-plus: The new x is the sum of the two x, {ax} and {bx}. The new y is the sum of the two y, {ay} and {by}.
