export class Vector {
  plus(other: Vector): Vector {
    const x = this.x + ___;
    const y = ___ + ___;
    return new Vector(x, y);
  }
}
