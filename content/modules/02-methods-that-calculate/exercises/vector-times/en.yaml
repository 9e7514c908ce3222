title: Make it a method
task: |
  Four fish are ready for a race. Here is scaling, as an ordinary function:

  ```
  function times(
    v: Vector,
    factor: number,
  ): Vector {
    return new Vector(
      v.x * factor,
      v.y * factor,
    );
  }
  ```

  Turn it into a method of your class, so that `a.times(2)` works.
formula: k \cdot \vec a = (k \cdot a_x,\; k \cdot a_y)
goal: Four fish race at different speeds, and one swims backwards. The slider sets the speed of the yellow one.
hints:
  - Under Example, compare the two versions of `mirrored`.
  - "The method has only one parameter: `times(factor: number): Vector`."
  - Wherever the function says `v`, the method says `this`.
success: "One method does three jobs: `times(2)` doubles, `times(0.5)` halves, and `times(-1)` points the opposite way."
checks:
  twice: Twice as long
  random: 30 random factors
  untouched: It does not change the vector
messages:
  only-x:
    says: Only x is multiplied, so the arrow changes direction. Both components must grow by the same factor.
    edit: |
      - return new Vector(this.x * factor, this.y * factor);
      + return new Vector(this.x * factor, this.y);
  added: Each component of your answer is the old one plus the factor. It should be the old one times the factor.
  factor-as-vector:
    says: Your answer is NaN, “not a number”. Is `factor` used as it is, as a plain number with no dot before or after it?
    edit: |
      - return new Vector(this.x * factor, this.y * factor);
      + return new Vector(this.x * factor.x, this.y * factor.y);
  changes-itself: The answer is right, but the call also changes the vector itself. Return a new one instead.
  not-a-vector: Your answer has the right numbers, but it is not a `Vector`. Make it with `new Vector(…)`.
  twice: The answer should be `{expected}`, and yours is `{yours}`.
  random: Here the answer should be `{expected}`, and yours is `{yours}`.
  working-times: Each component, {ax} and {ay}, is multiplied by {k}. That works for any factor, also a negative one or a fraction.
  vector-as-parameter:
    edit: |
      - times(factor: number): Vector {
      -   return new Vector(this.x * factor, this.y * factor);
      + times(v: Vector, factor: number): Vector {
      +   return new Vector(v.x * factor, v.y * factor);
