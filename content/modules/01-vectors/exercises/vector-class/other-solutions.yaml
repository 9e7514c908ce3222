in-the-parameters:
  edit: |
    - x: number;
    - ...
    - // Later, methods go here: inside the class, above its last }.
    + constructor(
    +   public x: number,
    +   readonly y: number,
    + ) {}
other-names:
  edit: |
    - constructor(x: number, y: number) {
    -   this.x = x;
    -   this.y = y;
    - }
    - // Later, methods go here: inside the class, above its last }.
    + constructor(right: number, down: number) {
    +   this.y = down;
    +   this.x = right;
    + }
