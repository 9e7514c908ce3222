title: Set a speed limit
task: |
  Add `limited(max: number): Vector`. A vector that is longer than `max` is shortened to that length. Any other comes
  back as it is. Try to write it without mentioning `x` or `y`.
goal: An arrow that follows the pointer until it is three squares long, and then only turns.
hints:
  - There are two cases, so you need an `if`. What does it compare?
  - "A short vector is already the answer, so you can `return this;`."
  - For a long one, you want its direction with the length `max`. That is `normalized` and then `times`.
success: Two lines, and not a square root in sight. That is what abstraction buys you.
checks:
  long: A long vector
  short: A short vector
  random: 30 random vectors
  untouched: It does not change the vector
messages:
  always-max:
    says: A short vector is stretched to `max`. A limit should leave it alone.
    edit: |
      - if (this.length() <= max) return this;
  by-component: In your answer, x and y are limited one at a time. That changes the direction, and a diagonal can still be too long.
  not-normalized:
    says: A long vector comes back `max` times as long, which is longer still. Give it length 1 first.
    edit: |
      - return this.normalized().times(max);
      + return this.times(max);
  no-else: A long vector is shortened, but for a short one the method gives nothing back.
  changes-itself: The answer is right, but the call also changes the vector itself.
  not-a-vector: Your answer has the right numbers, but it is not a `Vector`.
  long: The answer should be `{expected}`, and yours is `{yours}`.
  short: This one is within the limit, so the answer should be `{expected}`. Yours is `{yours}`.
  random: Here the answer should be `{expected}`, and yours is `{yours}`.
  working-limited: The whole vector is {length} long, and `max` is {k}. If it is longer than `max`, it is scaled down as a whole, to just that length. If not, it stays as it is.
