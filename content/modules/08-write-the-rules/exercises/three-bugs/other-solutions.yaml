without-the-group:
  edit: |
    - // The group is this fish and its neighbours.
    - ...
    - const centre = new Vector(x, y);
    + const centre = neighbours
    +   .reduce((sum, other) => sum.plus(other.position), Vector.zero)
    +   .dividedBy(neighbours.length);
