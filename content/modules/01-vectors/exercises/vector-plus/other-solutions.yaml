step-by-step:
  edit: |
    - return new Vector(this.x + other.x, this.y + other.y);
    + const sum = new Vector(other.x, other.y);
    + sum.x += this.x;
    + sum.y += this.y;
    + return sum;
