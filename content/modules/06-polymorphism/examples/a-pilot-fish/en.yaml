title: Add up some arrows
text: |
  Pilot fish follow larger fish.

  The sum starts as `Vector.zero`, the zero vector. The loop adds one arrow for each larger fish.

  `withLength(0.1)` keeps the direction, and makes the length 0.1. A zero vector stays zero.

  `&&` means “and”: `a && b` is true only when both are true.
change: |
  They follow even from far away. Add `&& this.canSee(other)` to the test in the `if`.
done: Now a pilot fish only follows when it comes near enough to see.
edit: |
  - if (other.size > this.size) {
  + if (other.size > this.size && this.canSee(other)) {
miss: |
  - if (other.size > this.size) {
  + if (other.size > this.size || this.canSee(other)) {
