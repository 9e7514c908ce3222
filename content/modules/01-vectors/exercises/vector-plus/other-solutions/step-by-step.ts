export class Vector {
  x: number;
  y: number;

  constructor(x: number, y: number) {
    this.x = x;
    this.y = y;
  }

  plus(other: Vector): Vector {
    const sum = new Vector(other.x, other.y);
    sum.x += this.x;
    sum.y += this.y;
    return sum;
  }
}
