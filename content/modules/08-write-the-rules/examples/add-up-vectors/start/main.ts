import { Vector } from 'schooling';
import { showFish } from './tank';

const places: Vector[] = [
  new Vector(60, 90),
  new Vector(420, 60),
  new Vector(240, 330),
];

let sum = Vector.zero;
for (const place of places) {
  showFish('', place);
  sum.plus(place);
}

const middle = sum.dividedBy(places.length);
showFish('middle', middle);
