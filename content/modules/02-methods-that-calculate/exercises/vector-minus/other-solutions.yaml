by-adding:
  edit: |
    - return new Vector(this.x - other.x, this.y - other.y);
    + return this.plus(new Vector(-other.x, -other.y));
