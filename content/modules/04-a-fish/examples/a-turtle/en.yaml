title: A turtle keeps its depth
text: |
  `keepDepth` returns a steering vector. It starts with no push, and an `if` gives it a push down when the turtle is too high.

  `update` adds that to the velocity, so the turtle turns in a curve.

  `||` means “or”. Line 21 makes the turtle yellow when it is too high *or* too deep.
change: |
  The turtle leaves through the bottom. Add a second `if`, which pushes it up when `this.position.y` is more than 350.
done: Each side needs its own `if`. A push up has a negative y.
edit: |
  = if (this.position.y < 150) y = 0.05;
  + if (this.position.y > 350) y = -0.05;
miss: |
  = if (this.position.y < 150) y = 0.05;
  + if (this.position.y > 350) y = 0.05;
