whirlpool:
  edit: |
    - const x = (200 - place.y) / 90;
    - const y = Math.sin(place.x / 51) * 0.6;
    - return new Vector(x, y);
    + return new Vector(320, 200).minus(place).rotated(1.4).limited(2);

    = swim(): void {
    +   this.position = waterAt(this.position).plus(this.position);

    - this.position = this.position.plus(waterAt(this.position));
