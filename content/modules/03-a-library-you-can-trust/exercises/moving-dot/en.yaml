title: A moving dot
task: |
  Bring the dot to life with your own `Vector`. In `update`, first change the velocity in a way that you choose. It might
  fall, or be pulled towards the middle. Then keep the velocity **within speed 6**, and add it to the position. In
  `draw`, draw the dot where it is, in any colour and size you like.
goal: One of many answers. This dot is pulled towards the middle, so it goes into orbit.
hints:
  - Start with only `this.position = this.position.plus(this.velocity);`, and a circle at `this.position.x` and `this.position.y`.
  - To make it fall, add `new Vector(0, 0.05)` to the velocity on each step. Remember to store the result.
  - For an orbit, the pull is `new Vector(400, 250).minus(this.position).normalized().times(0.1)`. Use `limited(6)` after you add it.
success: Everything that moves in this course moves like your dot. From now on it only gets a better shape, and better reasons to turn.
checks:
  moves: It moves by its velocity
  drawn: It is drawn where it is
  steers: Its velocity changes
  limit: It is never faster than 6
messages:
  stays: After `update`, the dot is where it was. Is the new vector that `plus` returns stored in `this.position`?
  wrong-move: The dot moves by {moved}, but its velocity is {velocity}.
  invisible: "`draw` draws nothing."
  stays-put:
    says: The dot is drawn in the same place wherever it is. Use the components of `this.position`.
    edit: |
      - p.circle(this.position.x, this.position.y, 24);
      + p.circle(400, 250, 24);
  never-steers: The velocity is the same after 10 seconds, so the dot only goes in a straight line. Give it a pull.
  too-fast:
    says: The dot reaches speed {speed}. Is the result of `limited` stored?
    edit: |
      - this.velocity = this.velocity.plus(pull).limited(6);
      + this.velocity = this.velocity.plus(pull);
