lamp-made-where-it-is-declared:
  edit: |
    - lamp: Lamp; // @composition
    + lamp: Lamp = new Lamp(); // @composition

    - this.lamp = new Lamp();
