title: Keep only the direction
task: |
  Finding a direction is needed so often that it should be a method. Add `normalized(): Vector`.

  It returns a new vector that points the same way and has length 1. For the zero vector, it returns the zero vector.
goal: Six fish swim at the food, all at speed 1, however far away they are.
hints:
  - First find the length, and keep it in a variable. You have a method for that.
  - Dividing by the length is the same as multiplying by `1 / length`, and you have a method for that too.
  - Before you divide, write `if (length === 0) return new Vector(0, 0);`.
success: Your method also works for the zero vector. In a tank of 200 fish, that case always comes.
checks:
  unit: A first direction
  random: 30 random directions
  zero: The zero vector
  untouched: It does not change the vector
messages:
  multiplied:
    says: Your answer is the vector times its length, so a long arrow gets even longer. It should get length 1.
    edit: |
      - return this.times(1 / length);
      + return this.times(length);
  signs-only: Each component of your answer is just 1 or −1, so the direction is lost. Both must be divided by the same number, the length.
  divides-by-zero:
    says: For the zero vector your answer is NaN, which is what 0 divided by 0 gives. That vector needs a case of its own. If you have one, does its test work? `===` on two vectors does not compare their x and y.
    edit: |
      - if (length === 0) return new Vector(0, 0);
  changes-itself: The answer is right, but the call also changes the vector itself. Return a new one instead.
  not-a-vector: Your answer has the right numbers, but it is not a `Vector`. Make it with `new Vector(…)`.
  unit: The answer should be `{expected}`, and yours is `{yours}`.
  random: Here the answer should be `{expected}`, and yours is `{yours}`.
  zero: For the zero vector the answer should be `(0, 0)`, and yours is `{yours}`.
  working-normalized: The vector as it came in is {length} long. Unless that is 0, both components, {ax} and {ay}, are divided by that one number.
