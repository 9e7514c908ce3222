import { showFish } from './tank';

class Vector {
  x: number;
  y: number;

  constructor(x: number, y: number) {
    this.x = x;
    this.y = y;
  }

  mirrored(width: number): Vector {
    return new Vector(width - this.x, this.y);
  }
}

// The same, as a plain function.
function mirrored(v: Vector, width: number): Vector {
  return new Vector(width - v.x, v.y);
}

showFish('function', mirrored(new Vector(400, 120), 500));
showFish('method', new Vector(400, 280));
