with-variables:
  edit: |
    - return new Vector(this.x * factor, this.y * factor);
    + const x = factor * this.x;
    + const y = factor * this.y;
    + return new Vector(x, y);
