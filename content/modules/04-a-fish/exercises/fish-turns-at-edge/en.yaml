title: Turn at the edge
task: |
  1. Finish `bounce`, so that the fish also bounces off the top and the bottom. Run it. It works, but it looks like a ball.
  2. Write `turnAtEdge`. When the fish is nearer than `MARGIN` to a wall, it returns a push of `TURN` **away from that wall**.
     In a corner, it pushes both ways. Anywhere else, it returns the zero vector.
goal: The fish turn in smooth curves before they reach the walls.
hints:
  - "`bounce` already deals with the left and right walls. The top and bottom are the same with y and `HEIGHT`."
  - In `turnAtEdge` you need four `if`s, one for each wall. Each sets `x` or `y` to `TURN` or `-TURN`.
  - "Near the right wall: `if (this.position.x > WIDTH - MARGIN) x = -TURN;`. Do not use `else` between x and y, or corners will go wrong."
success: A small push on every step gives a curve. All the steering in this course works like that.
checks:
  bounces: It bounces off all four walls
  open: No push far from the walls
  walls: A push from each wall
  corners: Both pushes in a corner
messages:
  no-bounce: Your `bounce` does not send the fish back at the {wall}, so it swims out.
  early-bounce: At ({x}, {y}) a fish is far from the walls, but `bounce` changes its velocity.
  both-flipped:
    says: At the {wall}, both components change sign, so the fish goes back the way it came. Only the one that points into the wall should change.
    edit: |
      - this.velocity = new Vector(this.velocity.x, -this.velocity.y);
      + this.velocity = this.velocity.times(-1);
  never-turns: The bounce works. Now for `turnAtEdge`, which still returns the zero vector everywhere.
  outwards: Your push points towards the wall, so the fish speeds up into it.
  only-at-the-glass: The push only starts at the wall itself. It should start `MARGIN` before it.
  one-wall-only:
    says: In a corner, the fish is pushed away from only one of the two walls. Is there an `else` or a `return` too many?
    edit: |
      - if (this.position.x > WIDTH - MARGIN) x = -TURN;
      - if (this.position.y < MARGIN) y = TURN;
      - if (this.position.y > HEIGHT - MARGIN) y = -TURN;
      + else if (this.position.x > WIDTH - MARGIN) x = -TURN;
      + else if (this.position.y < MARGIN) y = TURN;
      + else if (this.position.y > HEIGHT - MARGIN) y = -TURN;
  one-side:
    says: The push from the right wall and the bottom starts at 100, which is near the opposite walls. The right wall is at `WIDTH`, so where does its margin start?
    edit: |
      - if (this.position.x > WIDTH - MARGIN) x = -TURN;
      + if (this.position.x > MARGIN) x = -TURN;

      - if (this.position.y > HEIGHT - MARGIN) y = -TURN;
      + if (this.position.y > MARGIN) y = -TURN;
  width-for-height:
    says: The bottom wall is at `HEIGHT`, and your code looks for it at `WIDTH`.
    edit: |
      - if (this.position.y > HEIGHT - MARGIN) y = -TURN;
      + if (this.position.y > WIDTH - MARGIN) y = -TURN;
  open: Here the fish is far from the walls, so there should be no push. Yours is `{yours}`.
  walls: Here the push should be `{expected}`, and yours is `{yours}`.
  corners: Here the push should be `{expected}`, and yours is `{yours}`.
  working: The fish is at ({x}, {y}). It is {x} from the left wall, {right} from the right, {y} from the top and {bottom} from the bottom. Each wall that is nearer than `MARGIN` gives a push of `TURN` away from it.
words:
  walls: [left wall, right wall, top, bottom]
