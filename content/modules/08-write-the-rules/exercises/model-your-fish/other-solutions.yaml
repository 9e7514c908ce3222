homesick:
  edit: |
    --- own.ts
    - export class Mackerel extends SchoolingFish {
    -   private favouriteDepth: number = 150;
    -   keepDepth(): Vector {
    -     return new Vector(0, this.favouriteDepth - this.position.y);
    + export class Clownfish extends SchoolingFish {
    +   home: Vector = new Vector(100, 300);
    +
    +   protected stayNearHome(): Vector {
    +     return this.home.minus(this.position);

    - return super.steer(neighbours).plus(this.keepDepth());
    + return super.steer(neighbours).plus(this.stayNearHome());
