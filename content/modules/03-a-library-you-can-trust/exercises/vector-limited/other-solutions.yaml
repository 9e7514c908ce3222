smaller-of-two:
  edit: |
    - if (this.length() <= max) return this;
    - return this.times(max / this.length());
    + return this.normalized().times(Math.min(max, this.length()));
