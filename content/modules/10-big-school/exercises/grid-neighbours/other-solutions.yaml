gather-then-filter:
  edit: |
    - const column = Math.floor(fish.position.x / grid.cellSize);
    - ...
    - return neighbours;
    + const { x, y } = fish.position.dividedBy(grid.cellSize);
    + const steps = [1, 0, -1];
    + return steps
    +   .flatMap((down) =>
    +     steps.flatMap((across) =>
    +       grid.fishIn(Math.floor(x) + across, Math.floor(y) + down),
    +     ),
    +   )
    +   .filter((other) => other !== fish)
    +   .filter(
    +     (other) =>
    +       other.position.distanceTo(fish.position) < fish.flock.sight,
    +   );
