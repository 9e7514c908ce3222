falling:
  edit: |
    - const toMiddle = new Vector(400, 250).minus(this.position);
    - const pull = toMiddle.limited(0.1);
    - this.velocity = this.velocity.plus(pull).limited(6);
    - this.position = this.position.plus(this.velocity);
    + this.position = this.velocity.plus(this.position);
    + this.velocity = this.velocity.plus(new Vector(0, 0.05));
    + this.velocity = this.velocity.limited(4);
