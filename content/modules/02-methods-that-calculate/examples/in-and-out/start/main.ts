import { showFish } from './tank';

class Vector {
  x: number;
  y: number;

  constructor(x: number, y: number) {
    this.x = x;
    this.y = y;
  }

  movedDown(distance: number): Vector {
    return new Vector(this.x, this.y + distance);
  }
}

const fish = new Vector(150, 60);
const deeper = fish.movedDown(100);

showFish('fish', fish);
showFish('deeper', deeper);
