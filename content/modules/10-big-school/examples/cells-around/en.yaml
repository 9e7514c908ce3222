title: The cells around a cell
text: |
  A loop does not have to start at 0. This one starts at `column - 1`, and ends at `column + 1`.

  `<=` makes it include the last one, so it lights three cells.
change: |
  Add a second loop, for `r`, that lights the cells above and below too.
done: Two loops after each other light five cells. One loop inside the other lights all nine.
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
