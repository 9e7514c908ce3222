import { showFish } from './tank';

class Vector {
  x: number;
  y: number;

  constructor(x: number, y: number) {
    this.x = x;
    this.y = y;
  }
}

const home = new Vector(100, 100);
let fish = home;
fish.y = 300;

showFish('home', home);
showFish('fish', fish);
