from-the-middle:
  edit: |
    - if (this.position.x < MARGIN) x = TURN;
    - if (this.position.x > WIDTH - MARGIN) x = -TURN;
    - if (this.position.y < MARGIN) y = TURN;
    - if (this.position.y > HEIGHT - MARGIN) y = -TURN;
    + const toMiddle = new Vector(WIDTH / 2, HEIGHT / 2).minus(
    +   this.position,
    + );
    + if (Math.abs(toMiddle.x) >= WIDTH / 2 - MARGIN)
    +   x += Math.sign(toMiddle.x) * TURN;
    + if (Math.abs(toMiddle.y) >= HEIGHT / 2 - MARGIN)
    +   y += Math.sign(toMiddle.y) * TURN;
