by-speed-limit:
  edit: |
    - if (this.restLeft > 0) {
    -   this.restLeft = this.restLeft - 1;
    -   return;
    - }
    - if (random() < 0.005) this.restLeft = 90;
    + this.restLeft--;
    + if (this.restLeft < 0 && random(300) < 1)
    +   this.restLeft = random(40, 120);
    + this.maxSpeed = this.restLeft > 0 ? 0.01 : 3.4;
    + this.velocity = this.velocity.withLength(this.maxSpeed);
