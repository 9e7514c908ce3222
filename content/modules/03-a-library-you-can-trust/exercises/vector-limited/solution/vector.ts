export class Vector {
  readonly x: number;
  readonly y: number;

  constructor(x: number, y: number) {
    this.x = x;
    this.y = y;
  }

  plus(other: Vector): Vector {
    return new Vector(this.x + other.x, this.y + other.y);
  }

  minus(other: Vector): Vector {
    return new Vector(this.x - other.x, this.y - other.y);
  }

  times(factor: number): Vector {
    return new Vector(this.x * factor, this.y * factor);
  }

  length(): number {
    return Math.sqrt(this.x * this.x + this.y * this.y);
  }

  distanceTo(other: Vector): number {
    return other.minus(this).length();
  }

  normalized(): Vector {
    const length = this.length();
    if (length === 0) return new Vector(0, 0);
    return this.times(1 / length);
  }

  limited(max: number): Vector {
    if (this.length() <= max) return this;
    return this.times(max / this.length());
  }
}
