title: A moving dot
task: |
  Make the dot move, with your own `Vector`.

  1. In `draw`, draw it where it is, in any colour and size.
  2. In `update`, first add a pull to the velocity. For a pull towards the middle, take the arrow from the dot to (400, 250), and
     make it short with `limited(0.1)`.
  3. Keep the speed **at 6 or less**, and add the velocity to the position.
goal: One of many answers. This dot is pulled towards the middle, so it goes around it like a planet.
hints:
  - Start from the stone under Example. It has all that you need, except the speed limit.
  - After you add the pull, write `this.velocity = this.velocity.limited(6);`.
  - For a pull towards the middle, take the arrow from the dot to `new Vector(400, 250)`, and make it short with `limited(0.1)`.
success: Everything in this course moves like your dot. From now on it only gets a better shape, and better reasons to turn.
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
  leaves: After 10 seconds your dot is at {position}, far outside the tank. To keep it in, the pull must point from the dot to the middle. That arrow is the middle minus the dot's position.
  too-fast:
    says: The dot reaches speed {speed}. Is the result of `limited` stored?
    edit: |
      - this.velocity = this.velocity.plus(pull).limited(6);
      + this.velocity = this.velocity.plus(pull);
