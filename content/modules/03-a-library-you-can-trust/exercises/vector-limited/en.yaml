title: Set a speed limit
task: |
  Nothing limits the speed of these fish. Add `limited(max: number): Vector`. With a `max` of 5:

  - (6, 8) gives (3, 4)
  - (0, 20) gives (0, 5)
  - (1, 2) gives (1, 2)

  A vector that is too long gets the length `max`, as when you gave a direction a speed in module 2. It must work for any `max`.

  You can also make your `x` and `y` `readonly`.
goal: Three fish chase the food, each at its own top speed.
hints:
  - There are two cases, as in `underWater` under Example. Which number must the `if` compare with `max`?
  - A short vector is already the answer, so you can `return this;`.
  - A long one must be scaled. Its length is `this.length()` and should be `max`, so the factor is `max / this.length()`.
success: If you used `length` and `times`, you did not have to think about square roots. That is abstraction.
checks:
  long: A long vector
  short: A short vector
  random: 30 random vectors
  untouched: It does not change the vector
messages:
  always-max:
    says: A short vector is made as long as `max`. A limit should not change it.
    edit: |
      - if (this.length() <= max) return this;
  by-component: In your answer, x and y are limited one at a time. That changes the direction, and a diagonal can still be too long.
  not-normalized:
    says: A long vector comes back `max` times as long, which is even longer. It must also be divided by its own length.
    edit: |
      - return this.times(max / this.length());
      + return this.times(max);
  no-else: A long vector is shortened, but for a short one the method gives nothing back.
  changes-itself: The answer is right, but the call also changes the vector itself.
  not-a-vector: Your answer has the right numbers, but it is not a `Vector`.
  long: The answer should be `{expected}`, and yours is `{yours}`.
  short: This one is within the limit, so the answer should be `{expected}`. Yours is `{yours}`.
  random: Here the answer should be `{expected}`, and yours is `{yours}`.
  working-limited: The whole vector is {length} long, and `max` is {k}. If it is longer than `max`, it is scaled down as a whole, to just that length. If not, it stays as it is.
