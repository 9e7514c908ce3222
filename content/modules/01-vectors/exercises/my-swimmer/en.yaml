title: Your own swimmers
task: |
  Now something of your own swims, with your own `Vector`.

  1. Write `update`, so that a swimmer moves by its velocity on each step.
  2. In `main.ts`, `release` puts a swimmer in the tank. Make it **at least two**, going **different ways**. Choose their places, velocities and colours,
     such as `'gold'`, `'pink'` or `'lime'`.
goal: One of many answers. Three fish in three colours cross the tank, each in its own direction.
hints:
  - Look at `update` in the flake, under Example. Your swimmer's move is already stored in an attribute.
  - "`update` is one line: `this.position = this.position.plus(…);`, with the swimmer's own velocity in the brackets."
  - In `main.ts`, copy the last line, and change its numbers and its colour.
success: Your class, your objects, your fish. Add as many as you like.
checks:
  moves: It moves by its velocity
  company: Two go different ways
messages:
  stays:
    says: After `update`, the swimmer is where it was. Is the vector that `plus` returns stored in `this.position`?
    edit: |
      - this.position = this.position.plus(this.velocity);
      + this.velocity = this.velocity.plus(this.position);
  wrong-move:
    says: A swimmer with the velocity {velocity} moved by {moved} in one step.
    edit: |
      - this.position = this.position.plus(this.velocity);
      + this.position = this.position.plus(new Vector(2, 0));
  not-a-vector: After `update`, the swimmer's `position` is no longer a vector. Does it get what `plus` returns?
  too-few:
    says: Your swimmer moves. Now the tank needs at least two of them, and it has {count}. Open `main.ts`, and add one more.
    edit: |
      --- main.ts
      - release(new Swimmer(new Vector(500, 80), new Vector(-1, 1), 'gold'));
      - release(new Swimmer(new Vector(300, 300), new Vector(3, -1), 'pink'));
  same-way:
    says: No two of your swimmers go different ways. The velocity is the second vector in the brackets.
    edit: |
      --- main.ts
      - release(new Swimmer(new Vector(500, 80), new Vector(-1, 1), 'gold'));
      - release(new Swimmer(new Vector(300, 300), new Vector(3, -1), 'pink'));
      + release(new Swimmer(new Vector(500, 80), new Vector(4, 0), 'gold'));
