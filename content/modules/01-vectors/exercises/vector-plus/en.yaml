title: Add two vectors
task: |
  Give your class its first method, under the constructor: `plus(other: Vector): Vector`. It returns a **new** vector,
  the sum of this one and `other`, and leaves both as they are. Move the pointer over the board to change `b`.
formula: \vec a + \vec b = (a_x + b_x,\; a_y + b_y)
goal: Arrow b starts at the tip of a, and a third arrow goes straight to the tip of b.
hints:
  - It has the same shape as `joinedWith` in the worked example. It makes a new object from `this` and `other`.
  - The x of the sum is `this.x + other.x`.
  - "Inside the method, write `return new Vector(…, …);` with the sum of the two x's first, and the sum of the two y's second."
success: Now `position.plus(velocity)` is one step of a fish. Your class comes with you to the next module.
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
    says: The answer is right, but `a.plus(b)` also changes `a`. Work out the numbers without assigning to `this.x` or `this.y`.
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
