title: Build on what you have
task: |
  Your pointer is a lamp, and should light up the fish near it. Add two methods that return numbers.

  1. `length(): number` says how long this vector is.
  2. `distanceTo(other: Vector): number` says how far it is to the other position. It needs no square root, if it calls
     methods that you already have.
formula: '|\vec a| = \sqrt{a_x^2 + a_y^2}'
goal: The fish near the lamp turn yellow. The length of the green arrow stands at the top.
hints:
  - "`length` is like `diagonal` under Example, with `this.x` and `this.y`."
  - For the distance, first make the arrow between the two positions, with `minus`.
  - "`other.minus(this)` is that arrow. Ask it for its `length()`, and return that."
success: Pythagoras is written once, and `distanceTo` reuses it. If one is right, so is the other.
checks:
  length: The length of (3, 4)
  lengths: 30 random lengths
  distance: A first distance
  distances: 30 random distances
messages:
  no-root:
    says: That is the length squared. One step of Pythagoras is missing.
    edit: |
      - return Math.sqrt(this.x * this.x + this.y * this.y);
      + return this.x * this.x + this.y * this.y;
  not-squared: Your answer is as long as the two sides together. Pythagoras adds their squares, and takes one root, of that sum.
  caret: In code, `^` does not mean “to the power of”. Multiply the number by itself.
  lengths-subtracted:
    says: Your answer is the difference between the two lengths. Two fish can be equally far from the corner, and still far from each other.
    edit: |
      - return other.minus(this).length();
      + return other.length() - this.length();
  sum-not-difference: Your answer is the length of the sum. The arrow from one position to another is a difference.
  arrow-not-number:
    says: You return the arrow between the two positions. The distance is how long that arrow is.
    edit: |
      - return other.minus(this).length();
      + return other.minus(this);
  length: The length should be {expected}, and yours is `{yours}`.
  lengths: Here the length should be {expected}, and yours is `{yours}`.
  distance: The distance should be {expected}, and yours is `{yours}`.
  distances: Here the distance should be {expected}, and yours is `{yours}`.
  second-root:
    says: The numbers are right, but `distanceTo` takes a square root of its own. The task asks for none. Which two of your methods can do the work?
    edit: |
      - return other.minus(this).length();
      + return Math.sqrt((this.x - other.x) ** 2 + (this.y - other.y) ** 2);
  not-called:
    edit: |
      - return other.minus(this).length();
      + return other.minus(this).length;
  working-length: Each component, {ax} and {ay}, is multiplied by itself. The two squares are added, and the length is the square root of that sum.
  working-distanceTo: The arrow from this position to the other is {gap}. The distance is the length of that arrow.
