by-components:
  edit: |
    - this.position = this.position.plus(this.velocity);
    + const x = this.position.x + this.velocity.x;
    + const y = this.position.y + this.velocity.y;
    + this.position = new Vector(x, y);
