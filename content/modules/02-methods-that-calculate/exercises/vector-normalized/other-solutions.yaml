by-components:
  edit: |
    - const length = this.length();
    - if (length === 0) return new Vector(0, 0);
    - return this.times(1 / length);
    + if (this.x === 0 && this.y === 0) return this;
    + return new Vector(this.x / this.length(), this.y / this.length());
