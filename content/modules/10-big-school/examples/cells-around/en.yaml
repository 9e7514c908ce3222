title: The cells around a cell
text: |
  A loop does not have to start at 0. This one counts from one column to the left to one column to the right.

  `<=` makes it include the last one, so it lights three cells.
change: |
  Add a second loop, for `r`, that lights the cells above and below too.
done: Two loops after each other give a cross. What would one loop inside the other give?
edit: |
  = const row = 2;
  + for (let r = row - 1; r <= row + 1; r++) {
  +   light(column, r);
  + }
miss: |
  = const row = 2;
  + for (let r = row - 1; r < row + 1; r++) {
  +   light(column, r);
  + }
