with-vectors-only:
  edit: |
    - const s = this.size;
    - ...
    - p.pop();
    + const ahead = this.velocity.withLength(this.size);
    + const side = new Vector(-ahead.y, ahead.x).times(0.3);
    + const nose = this.position.plus(ahead);
    + const left = this.position.minus(side);
    + const right = this.position.plus(side);
    + p.triangle(left.x, left.y, nose.x, nose.y, right.x, right.y);
