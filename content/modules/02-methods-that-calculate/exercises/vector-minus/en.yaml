title: Copy it, and change it
task: |
  These fish do not know where the food is. They need `food.minus(fish)`.

  Copy your method `plus`, and change the copy into `minus(other: Vector): Vector`. It returns a new vector: this one
  minus `other`. The food follows your pointer.
formula: \vec a - \vec b = (a_x - b_x,\; a_y - b_y)
goal: Every fish turns to look at the food, wherever it goes.
hints:
  - Copy all the lines of `plus`, from its name to its `}`. Paste them below it, inside the class.
  - Change the name. Then there are two signs to change, one for x and one for y.
  - "`this` comes first: the x is `this.x - other.x`."
success: The arrow from A to B is B minus A. You will use that line more than any other in this course.
checks:
  difference: A first difference
  random: 30 random differences
  untouched: It changes neither vector
messages:
  reversed:
    says: Your arrow has the right length, but points the opposite way. In `a.minus(b)`, which of the two is `this`?
    edit: |
      - return new Vector(this.x - other.x, this.y - other.y);
      + return new Vector(other.x - this.x, other.y - this.y);
  half-changed:
    says: Only one component is subtracted. The other is still added, as in `plus`.
    edit: |
      - return new Vector(this.x - other.x, this.y - other.y);
      + return new Vector(this.x - other.x, this.y + other.y);
  changes-itself: The answer is right, but the call also changes one of the two vectors. Return a new one instead.
  not-a-vector: Your answer has the right numbers, but it is not a `Vector`. Make it with `new Vector(…)`.
  difference: The difference should be `{expected}`, and yours is `{yours}`.
  random: Here the difference should be `{expected}`, and yours is `{yours}`.
  working-minus: The new x is this x, {ax}, minus the other's, {bx}. The new y is this y, {ay}, minus the other's, {by}.
