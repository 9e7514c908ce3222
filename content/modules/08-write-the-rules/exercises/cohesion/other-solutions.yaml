by-components:
  edit: |
    - if (neighbours.length === 0) return Vector.zero;
    - ...
    - return centre.minus(this.position).times(this.flock.cohesion);
    + let x = 0;
    + let y = 0;
    + for (const { position } of neighbours) {
    +   x += (position.x - this.position.x) / neighbours.length;
    +   y += (position.y - this.position.y) / neighbours.length;
    + }
    + return new Vector(x, y).times(this.flock.cohesion);
