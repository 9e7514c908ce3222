calls-itself:
  edit: |
    - this.flakes.push(new Vector(first, 0));
    + this.drop(new Vector(first, 0));
