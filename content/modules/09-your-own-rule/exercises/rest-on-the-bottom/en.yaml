title: Rest on the bottom
task: |
  Give these fish two states. A resting fish calls `this.lieDown()` and counts down `restLeft`. A swimming fish does as
  usual, and on each step it starts a rest with the probability `chance`, but only if fewer than `most` are resting
  already. A rest lasts `steps` steps. All three sliders must work.
goal: Now and then a fish leaves the school, sinks to the bottom, lies there a while, and swims back up.
hints:
  - The figure above has the shape of `update`. Replace `isTired` with your own test.
  - "The test has two parts: `random() < chance`, and `this.countResting() < most`."
  - In the resting branch, call `this.lieDown()` and subtract 1 from `this.restLeft`. Do not call `super.update` there.
success: The school swims on, though its members keep changing.
checks:
  rests: Fish rest, and wake again
  many: “How many” works
  often: “How often” works
  long: “How long” works
messages:
  nobody-rests: No fish lies still on the bottom. Does a rest get started, and does a resting fish only lie down, with no swimming in the same step?
  never-wakes:
    says: A fish that lies down never gets up. What in your code makes it lie, and what makes that stop being true?
    edit: |
      - this.restLeft = this.restLeft - 1;
  too-many:
    says: With “How many” at {most}, there are {count} fish on the bottom at once.
    edit: |
      - if (random() < chance && this.countResting() < most) {
      + if (random() < chance && this.countResting() <= most) {
  too-few: With “How many” at {most}, there is never more than {count} fish on the bottom at once.
  ignores-chance: With “How often” at 0, fish still lie down.
  ignores-length: The rests are no longer with “How long” at 600 than at 200.
