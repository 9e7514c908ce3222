export class Vector {
  x: number;
  y: number;

  constructor(x: number, y: number) {
    this.x = x;
    this.y = y;
  }

  plus(other: Vector): Vector {
    return new Vector(this.x + other.x, this.y + other.y);
  }

  times(factor: number): Vector {
    return new Vector(this.x * factor, this.y * factor);
  }

  movedDown(distance: number): Vector {
    return new Vector(this.x, this.y + distance);
  }

  halfwayTo(other: Vector): Vector {
    return this.plus(other).times(0.5);
  }
}

// #region call
const fish = new Vector(3, 1);
const deeper = fish.movedDown(4); // (3, 5)
// #endregion
console.log(deeper.halfwayTo(fish));
