turned-round-at-the-end:
  edit: |
    - let sum = Vector.zero;
    - ...
    - return sum.times(this.flock.separation);
    + return neighbours
    +   .map((other) => other.position.minus(this.position))
    +   .filter(
    +     (offset) => offset.length() <= this.flock.separationRadius,
    +   )
    +   .reduce((sum, offset) => sum.plus(offset), Vector.zero)
    +   .times(-this.flock.separation);
