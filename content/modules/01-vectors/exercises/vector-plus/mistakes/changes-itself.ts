export class Vector {
  x: number;
  y: number;

  constructor(x: number, y: number) {
    this.x = x;
    this.y = y;
  }

  plus(other: Vector): Vector {
    this.x = this.x + other.x;
    this.y = this.y + other.y;
    return this;
  }
}
