title: Sort the lines of a bubble
task: |
  These are the two methods of a bubble that rises faster and faster, but **never moves more than 4** in a step.

  Drag the lines into place, or use the arrow buttons. Each method starts with its name, and ends with a `}`.
lines:
  update: "update(): void {"
  pull: "  const pull = new Vector(0, -0.1);"
  steer: "  this.velocity = this.velocity.plus(pull);"
  limit: "  this.velocity = this.velocity.limited(4);"
  move: "  this.position = this.position.plus(this.velocity);"
  update-end: "}"
  draw: "draw(p: Pen): void {"
  fill: "  p.fill('lightblue');"
  circle: "  p.circle(this.position.x, this.position.y, 20);"
  draw-end: "}"
hints:
  - First put each line in its method. The lines that use the pen, `p`, belong in `draw`.
  - A variable must be made before it is used. A colour must be picked before the shape is drawn.
  - "In `update`: make the pull, add it, limit the speed, and move last."
success: Pull, limit, move. Every fish in this course will take its steps in that way.
checks:
  methods: Each line is in its method
  update: It pulls, limits and moves
  draw: It is drawn in its colour
messages:
  outside:
    says: One line stands outside both methods. Every line must come after a method's name, and before that method's `}`.
    order:
      [
        pull,
        update,
        steer,
        limit,
        move,
        update-end,
        draw,
        fill,
        circle,
        draw-end,
      ]
  not-closed:
    says: The second method starts before `{method}` has ended. A `}` must stand between them.
    order:
      [
        update,
        pull,
        steer,
        limit,
        move,
        draw,
        fill,
        circle,
        update-end,
        draw-end,
      ]
  not-in-update: A line in `update` uses the pen, `p`. Only `draw` has a pen.
  not-in-draw: A line in `draw` is about moving the bubble. `draw` should only show it.
  pull-too-late: "`pull` is used above the line that makes it."
  limit-too-early:
    says: The speed is limited before the pull is added, so the pull can take it past 4 again.
    order:
      [
        update,
        pull,
        limit,
        steer,
        move,
        update-end,
        draw,
        fill,
        circle,
        draw-end,
      ]
  moves-too-early:
    says: The bubble moves before its speed is limited, so it can move more than 4 in a step.
    order:
      [
        update,
        pull,
        steer,
        move,
        limit,
        update-end,
        draw,
        fill,
        circle,
        draw-end,
      ]
  fill-too-late: The circle is drawn before its colour is picked.
