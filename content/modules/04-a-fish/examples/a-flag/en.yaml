title: A flag in the wind
text: |
  `p.translate` moves the paper, so that (0, 0) is at the flag.

  `p.triangle` takes the x and y of three corners. Here the tip is at (s, 0), so it points right. `p.noStroke()` takes away the line around it.

  `p.push()` remembers where the paper is, and `p.pop()` puts it back for the next drawing.

  **Step through** shows the paper as two arrows, its x and y *axes*, and how each call moves them.
change: |
  Make the flag point with the wind. After `translate`, add a line with `p.rotate(this.wind.heading())`.
done: The numbers in the triangle never change. Only the paper turns.
edit: |
  = p.translate(this.position.x, this.position.y);
  + p.rotate(this.wind.heading());
miss: |
  = p.push();
  + p.rotate(this.wind.heading());
