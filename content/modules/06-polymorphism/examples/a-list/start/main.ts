import { show, Vector } from 'schooling';
import { Fish } from './fish';
import { HunterFish } from './hunter-fish';

const start = new Vector(400, 250);
const school: Fish[] = [];
school.push(new Fish(start, new Vector(2, 1), 40, 'gold'));
school.push(new Fish(start, new Vector(-2, 1), 40, 'plum'));

for (const fish of school) {
  show(fish);
}

console.log('Fish in the list:', school.length);
console.log('The first is', school[0].colour);
