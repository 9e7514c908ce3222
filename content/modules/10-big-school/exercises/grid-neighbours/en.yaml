title: Search nine cells
task: |
  `neighboursOf` searches only the fish's own cell, so it misses everyone just over a line. Make it find **every** fish
  that this one can see, without searching more of the grid than it must. The cells are as wide as the sight.
goal: The yellow lines reach every fish inside the circle, across the cell lines too. The looks stay far below those of all pairs.
hints:
  - Which columns can hold a neighbour, if the fish is in `column`? And which rows?
  - Put two loops round the one that is there. One goes through three columns, and the one inside it through three rows.
  - The first is `for (let c = column - 1; c <= column + 1; c++)`. Write one like it for `r`, and search `grid.fishIn(c, r)`. A cell outside the tank is just empty.
success: The same neighbours as all pairs, for a fraction of the looks. And the larger the sea, the smaller that fraction gets.
checks:
  own: The fish's own cell
  sides: The four cells beside it
  corners: The four corner cells
  random: 40 random crowds
  thrifty: No more cells than it needs
messages:
  not-a-list: "`neighboursOf` must return one list, with fish in it and nothing else. Is a whole cell's list pushed as if it were one fish?"
  own-cell-only: This neighbour is in plain sight, but just over a line. Your search never leaves the fish's own cell.
  skips-own-cell: You search the eight cells round the fish, but not the one that it is in.
  stops-short: You find neighbours to the left and above, but miss some on the other side. What is the last value that each loop reaches?
  starts-late: You find neighbours to the right and below, but none to the left or above. Where does each loop start?
  no-corners: You search the four cells beside the fish's own. But its circle reaches into the corner cells too.
  diagonal-only: You search three cells on a diagonal, because the column and the row change together. Each column needs all three rows.
  one-line: You search three cells in a line. Neighbours can be off to the sides of that line too.
  same-cell-again: The same neighbour is in your list more than once. Does each round of your loops ask for a different cell?
  counts-itself: The fish is in its own list of neighbours. It is in one of the nine cells, too.
  whole-cells: This fish is in one of the nine cells, but out of sight. The grid only says who is worth a look.
  swapped: You search a quite different part of the tank. `fishIn` takes the column first, and then the row.
  misses: This neighbour is in sight, but not in your list. Work out its column and row. Does your search get there?
  too-many-cells: You find the right fish, but search {cells} cells to do it. How many cells can the circle touch?
