other-balance:
  edit: |
    - return mean.minus(this.velocity).times(0.1);
    + return mean.minus(this.velocity).dividedBy(6);

    - return centre.minus(this.position).times(0.002);
    + return centre.minus(this.position).times(0.003);
