title: Override, and add to it
text: |
  `a` and `b` both have the type `Fish`, but `a` is a puffer. So `a` is drawn by the `draw` in `Puffer`.

  Pause the tank, click the puffer, and press **Step through**. It shows the search for each method: `draw` is found in `Puffer`, and `update` in `Fish`.

  An overriding method can still run the inherited one, by calling it with `super.` in front.
change: |
  Add `super.draw(p);` as the last line of the puffer’s `draw`.
done: Now the puffer has its own circle and the triangle that it inherits.
edit: |
  = p.circle(this.position.x, this.position.y, this.size * 1.2);
  + super.draw(p);
miss: |
  - p.fill('olive');
  + p.fill('pink');
