export class Vector {
  readonly x: number;
  readonly y: number;

  constructor(x: number, y: number) {
    this.x = x;
    this.y = y;
  }

  // The same place, but never above the surface.
  underWater(surface: number): Vector {
    if (this.y >= surface) return this;
    return new Vector(this.x, this.y);
  }
}
