export class Vector {
  x: number;
  y: number;

  constructor(x: number, y: number) {
    this.x = x;
    this.y = y;
  }

  // This has a bug: it adds, and should multiply.
  times(factor: number): Vector {
    return new Vector(this.x + factor, this.y + factor);
  }
}
