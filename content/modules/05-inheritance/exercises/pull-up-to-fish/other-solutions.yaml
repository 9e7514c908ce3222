shorter:
  edit: |
    - position: Vector;
    - ...
    -   this.colour = colour;
    - }
    + size = 30;
    +
    + constructor(
    +   public position: Vector,
    +   public velocity: Vector,
    +   protected colour: string,
    + ) {}
