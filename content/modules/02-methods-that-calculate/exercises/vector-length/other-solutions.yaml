with-powers:
  edit: |
    - return Math.sqrt(this.x * this.x + this.y * this.y);
    + return (this.x ** 2 + this.y ** 2) ** 0.5;

    - return other.minus(this).length();
    + return Math.hypot(this.x - other.x, this.y - other.y);
