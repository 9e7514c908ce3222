title: A drawing with many shapes
text: |
  `p.ellipse` takes the x and y of its middle, then a width and a height. `p.rect` is the same, but its x and y are its top left corner.

  What is drawn last lies on top. A colour is used until the next `p.fill`.

  Every number is made from `s`, so the crab looks right at any size.
change: |
  The crab has one eye. Give it another, on the right side.
done: Now change `size`. Both eyes stay in their places.
edit: |
  = p.circle(-s * 0.15, -s * 0.3, s * 0.15); // eye
  + p.circle(s * 0.15, -s * 0.3, s * 0.15);
miss: |
  = p.circle(-s * 0.15, -s * 0.3, s * 0.15); // eye
  + p.circle(-s * 0.15, s * 0.3, s * 0.15);
