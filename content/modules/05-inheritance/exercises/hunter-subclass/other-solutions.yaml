size-from-count:
  edit: |
    - eaten: number;
    + eaten = 0;

    - this.eaten = 0;

    - this.eaten = this.eaten + 1;
    - this.size = this.size + 4;
    + this.eaten++;
    + this.size = 50 + 4 * this.eaten;
