decides-in-steer:
  edit: |
    - if (!this.isInformed) return Vector.zero;
    - return FOOD.minus(this.position).withLength(0.15);
    + const wanted = FOOD.minus(this.position).withLength(3);
    + return wanted.minus(this.velocity).times(0.06);

    - return super.steer(neighbours).plus(this.seekFood());
    + const usual = super.steer(neighbours);
    + return this.isInformed ? usual.plus(this.seekFood()) : usual;
