title: A piece of food sinks
text: |
  A flake is a small piece of fish food.

  An attribute can hold an object. Here `position` is a `Vector`.

  The tank calls `update` on every step, 60 times a second.

  `plus` only gives back a new vector. To move the flake, line 13 also *stores* that vector in `this.position`.
change: |
  Make the flakes move to the right while they sink.
done: One small move on every step looks like smooth motion.
edit: |
  - const move = new Vector(0, 1);
  + const move = new Vector(1, 1);
miss: |
  - const move = new Vector(0, 1);
  + const move = new Vector(0, 3);
