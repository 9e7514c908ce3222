/**
 * An arrow with an x and a y. It can be a position, a velocity or a push.
 * A vector never changes: every method leaves it as it is and returns a new one.
 */
export class Vector {
  /** The arrow that goes nowhere: (0, 0). */
  static readonly zero: Vector = Object.freeze(new Vector(0, 0));

  /** How far the arrow goes to the right. */
  readonly x: number;
  /** How far the arrow goes down. */
  readonly y: number;

  constructor(x: number, y: number) {
    this.x = x;
    this.y = y;
  }

  /** The vector that points at `angle` radians, clockwise from the x axis. */
  static fromAngle(angle: number, length: number = 1): Vector {
    return new Vector(Math.cos(angle) * length, Math.sin(angle) * length);
  }

  /** This arrow followed by the other one, tip to tail. */
  plus(other: Vector): Vector {
    return new Vector(this.x + other.x, this.y + other.y);
  }

  /** The arrow from `other` to this. The arrow from A to B is `b.minus(a)`. */
  minus(other: Vector): Vector {
    return new Vector(this.x - other.x, this.y - other.y);
  }

  /** The same arrow, `factor` times as long. A negative factor makes it point the opposite way. */
  times(factor: number): Vector {
    return new Vector(this.x * factor, this.y * factor);
  }

  /** The same arrow, `divisor` times shorter. Dividing by 0 gives no usable answer. */
  dividedBy(divisor: number): Vector {
    return new Vector(this.x / divisor, this.y / divisor);
  }

  /** How long the arrow is. The length of a velocity is the speed. */
  length(): number {
    return Math.sqrt(this.x * this.x + this.y * this.y);
  }

  /** The same direction with length 1. The zero vector has no direction, and stays zero. */
  normalized(): Vector {
    return this.withLength(1);
  }

  /** The same direction with the given length. The zero vector stays zero. */
  withLength(length: number): Vector {
    const now = this.length();
    return now === 0 ? Vector.zero : new Vector((this.x / now) * length, (this.y / now) * length);
  }

  /** The same arrow, shortened to `max` if it is longer than that. */
  limited(max: number): Vector {
    return this.length() > max ? this.withLength(max) : this;
  }

  /** How far it is from this position to the other one. */
  distanceTo(other: Vector): number {
    const x = other.x - this.x;
    const y = other.y - this.y;
    return Math.sqrt(x * x + y * y);
  }

  /** The dot product: positive when the arrows point roughly the same way, negative when they point apart. */
  dot(other: Vector): number {
    return this.x * other.x + this.y * other.y;
  }

  /** The way the arrow points, in radians clockwise from the x axis: from −π to π. */
  heading(): number {
    return this.x === 0 && this.y === 0 ? 0 : Math.atan2(this.y, this.x);
  }

  /**
   * How far this arrow must turn to point like the other one, in radians from −π to π.
   * Clockwise is positive. It is 0 if either arrow is the zero vector.
   */
  angleTo(other: Vector): number {
    const along = this.x * other.x + this.y * other.y;
    const across = this.x * other.y - this.y * other.x;
    return along === 0 && across === 0 ? 0 : Math.atan2(across, along);
  }

  /** The same arrow, turned clockwise by `angle` radians. */
  rotated(angle: number): Vector {
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    return new Vector(this.x * cos - this.y * sin, this.x * sin + this.y * cos);
  }

  /** Whether the two arrows are the same, give or take `tolerance` in x and in y. */
  equals(other: Vector, tolerance: number = 1e-9): boolean {
    return Math.abs(this.x - other.x) <= tolerance && Math.abs(this.y - other.y) <= tolerance;
  }

  /** The vector as text, such as `(3, 4)`. */
  toString(): string {
    return `(${this.x}, ${this.y})`;
  }
}
