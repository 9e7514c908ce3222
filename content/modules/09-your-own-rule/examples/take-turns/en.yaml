title: Two states in code
text: |
  A fish is sprinting while `sprintLeft` is above 0. Otherwise it may start: `random() < 0.02` is true on about one step in 50.

  `this.flock.fish` is a list of the type `Fish[]`, and not every `Fish` has a `sprintLeft`. So `fish instanceof SprintFish` first asks if the object is of that class.
change: |
  Let at most 3 sprint at once. Add `&& this.countSprinting() < 3` to the test that starts a sprint.
done: Each fish decides for itself, but it looks at the others first.
edit: |
  - } else if (random() < 0.02) {
  + } else if (random() < 0.02 && this.countSprinting() < 3) {
miss: |
  - } else if (random() < 0.02) {
  + } else if (random() < 0.02 || this.countSprinting() < 3) {
