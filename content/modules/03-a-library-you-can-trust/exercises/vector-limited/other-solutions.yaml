smaller-of-two:
  edit: |
    - if (this.length() <= max) return this;
    - return this.normalized().times(max);
    + return this.normalized().times(Math.min(max, this.length()));
