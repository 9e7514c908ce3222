title: Search nine cells
task: |
  `neighboursOf` searches only the fish's own cell, so it misses neighbours in the cells around it. Make it find **every** fish
  that this one can see, without searching more of the grid than it must. The cells are as wide as the sight.
goal: The yellow lines reach every fish inside the circle, across the cell lines too. The looks stay far below those of all pairs.
hints:
  - Which columns can hold a neighbour, if the fish is in `column`? And which rows?
  - Put two loops around the one that is there. One goes through three columns, and the one inside it through three rows.
  - The first is `for (let c = column - 1; c <= column + 1; c++)`. Write one like it for `r`, and search `grid.fishIn(c, r)`. A cell outside the tank is just empty.
success: The same neighbours as all pairs, with far fewer looks. And the larger the sea, the more you save.
checks:
  own: The fish's own cell
  sides: The four cells beside it
  corners: The four corner cells
  random: 40 random crowds
  thrifty: No more cells than it needs
messages:
  not-a-list: "`neighboursOf` must return one list, with fish in it and nothing else. Is a whole cell's list pushed as if it were one fish?"
  own-cell-only: This neighbour is near enough to see, but in another cell. You find only those in the fish's own cell. The cells next to it have a column or a row that is 1 more or 1 less.
  skips-own-cell: You search the eight cells around the fish, but not the one that it is in.
  stops-short:
    says: You find neighbours to the left and above, but miss some on the other side. What is the last value that each loop reaches?
    edit: |
      - for (let c = column - 1; c <= column + 1; c++) {
      -   for (let r = row - 1; r <= row + 1; r++) {
      + for (let c = column - 1; c < column + 1; c++) {
      +   for (let r = row - 1; r < row + 1; r++) {
  starts-late: You find neighbours to the right and below, but none to the left or above. Where does each loop start?
  no-corners:
    says: You search the four cells beside the fish's own. But its circle reaches into the corner cells too.
    edit: |
      - for (let c = column - 1; c <= column + 1; c++) {
      -   ...
      -         neighbours.push(other);
      -       }
      + for (const [c, r] of [
      +   [column, row],
      +   [column - 1, row],
      +   [column + 1, row],
      +   [column, row - 1],
      +   [column, row + 1],
      + ]) {
      +   for (const other of grid.fishIn(c, r)) {
      +     if (other !== fish && fish.canSee(other)) {
      +       neighbours.push(other);
  diagonal-only:
    says: You search three cells on a diagonal, because the column and the row change together. Each column needs all three rows.
    edit: |
      - for (let c = column - 1; c <= column + 1; c++) {
      -   ...
      -         neighbours.push(other);
      -       }
      + for (let step = -1; step <= 1; step++) {
      +   for (const other of grid.fishIn(column + step, row + step)) {
      +     if (other !== fish && fish.canSee(other)) {
      +       neighbours.push(other);
  one-line: You search three cells in a line. Neighbours can be at the sides of that line too.
  same-cell-again:
    says: The same neighbour is in your list more than once. Does each round of your loops ask for a different cell?
    edit: |
      - for (const other of grid.fishIn(c, r)) {
      + for (const other of grid.fishIn(column, row)) {
  counts-itself:
    says: The fish is in its own list of neighbours. It is in one of the nine cells, too.
    edit: |
      - if (other !== fish && fish.canSee(other)) {
      + if (fish.canSee(other)) {
  whole-cells:
    says: This fish is in one of the nine cells, but out of sight. The grid only says which fish may be near.
    edit: |
      - if (other !== fish && fish.canSee(other)) {
      + if (other !== fish) {
  swapped:
    says: You search a quite different part of the tank. `fishIn` takes the column first, and then the row.
    edit: |
      - for (const other of grid.fishIn(c, r)) {
      + for (const other of grid.fishIn(r, c)) {
  misses: This neighbour is in sight, but not in your list. Calculate its column and row. Does your search get there?
  too-many-cells:
    says: You find the right fish, but search {cells} cells to do it. How many cells can the circle touch?
    edit: |
      - for (let c = column - 1; c <= column + 1; c++) {
      -   for (let r = row - 1; r <= row + 1; r++) {
      + for (let c = column - 3; c <= column + 3; c++) {
      +   for (let r = row - 3; r <= row + 3; r++) {
