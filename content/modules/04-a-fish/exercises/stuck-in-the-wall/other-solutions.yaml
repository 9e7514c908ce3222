only-when-heading-out:
  edit: |
    - let x = this.velocity.x;
    - ...
    - this.velocity = new Vector(x, y);
    + if (
    +   (this.position.x < 0 && this.velocity.x < 0) ||
    +   (this.position.x > WIDTH && this.velocity.x > 0)
    + ) {
    +   this.velocity = new Vector(-this.velocity.x, this.velocity.y);
    + }
    + if (
    +   (this.position.y < 0 && this.velocity.y < 0) ||
    +   (this.position.y > HEIGHT && this.velocity.y > 0)
    + ) {
    +   this.velocity = new Vector(this.velocity.x, -this.velocity.y);
    + }
