mean-of-differences:
  edit: |
    - if (neighbours.length === 0) return Vector.zero;
    - ...
    - return mean.minus(this.velocity).times(this.flock.alignment);
    + let steering = new Vector(0, 0);
    + for (let i = 0; i < neighbours.length; i++) {
    +   const difference = neighbours[i].velocity.minus(this.velocity);
    +   steering = steering.plus(difference.dividedBy(neighbours.length));
    + }
    + return steering.times(this.flock.alignment);
