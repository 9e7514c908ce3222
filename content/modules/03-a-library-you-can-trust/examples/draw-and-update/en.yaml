title: Draw it yourself
text: |
  `show` puts an object in the tank, which is 800 wide and 500 high. On each step, the tank calls the object's `draw`, and then its `update`.

  `draw` gets a pen, `p`. `p.fill` picks a colour. `p.circle` takes an x, a y and a width.

  `show` and `Pen` come from the course's own library, `'schooling'`.
change: |
  `update` moves the bubble, but `draw` always draws it at y = 250. Draw it at its own y.
done: It rises. `update` changes the numbers, and `draw` must use them.
edit: |
  - p.circle(this.x, 250, 40);
  + p.circle(this.x, this.y, 40);
miss: |
  - p.circle(this.x, 250, 40);
  + p.circle(this.x, 100, 40);
