title: Make it swim
task: |
  Write the two methods.

  1. `update` moves the fish by its velocity.
  2. `draw` draws a **triangle** at the fish's position, with its sharp end pointing the way it swims. Use `this.size` for its
     length, so that the two fish differ.

  They will swim out of the tank, and that is fine for now.
goal: Two triangles, a large and a small one, swim across the tank nose first.
hints:
  - "`update` is one line, the same as for your dot. For `draw`, follow the flag under Example."
  - After `translate` and `rotate`, draw the fish as if it were at (0, 0) and pointed right. The nose has a positive x, and the two tail corners a negative one.
  - With `const s = this.size;`, the triangle can be `p.triangle(s / 2, 0, -s / 2, s / 4, -s / 2, -s / 4);`.
success: It swims! Press Restart ↺, pause, and click a fish to see its attributes.
checks:
  moves: It moves by its velocity
  place: It is drawn where it is
  points: It points the way it swims
  size: It has its size
  tidy: It leaves the pen as it was
messages:
  stays: After `update`, the fish is where it was. Is the new vector that `plus` returns stored in `this.position`?
  wrong-move: The fish moves, but not by its velocity.
  no-triangle: "`draw` draws no triangle yet."
  flat: The three corners of your triangle lie on one line, so there is nothing to see.
  elsewhere:
    says: The triangle is not where the fish is. The order is `push`, `translate` to the position, `rotate`, the triangle around (0, 0), and only then `pop`.
    edit: |
      = p.push();
      + p.rotate(this.velocity.heading());

      - p.rotate(this.velocity.heading());
  no-turn:
    says: The triangle points the same way however the fish swims. Turn the paper by the velocity's heading.
    edit: |
      - p.rotate(this.velocity.heading());
  backwards:
    says: Your fish swims backwards. On the turned paper, forwards is where x is positive.
    edit: |
      - p.triangle(s / 2, 0, -s / 2, s / 4, -s / 2, -s / 4);
      + p.triangle(-s / 2, 0, s / 2, s / 4, s / 2, -s / 4);
  sideways: The sharp end does not point the way the fish swims. Draw it facing right, and turn the paper by the heading of the velocity.
  one-size: A fish of size 60 is drawn no larger than one of size 20. Use `this.size` in the triangle.
  no-pop:
    says: The first fish leaves the paper moved and turned, so the second is drawn in the wrong place. Start with `p.push()`, and end with `p.pop()`.
    edit: |
      - p.push();

      - p.pop();
