import { random, show, Vector } from 'schooling';
import { Fish } from './fish';
import { HunterFish } from './hunter-fish';

for (let i = 0; i < 8; i++) {
  const position = new Vector(random(100, 700), random(100, 400));
  show(new Fish(position, Vector.fromAngle(i, 2.5), 24, 'skyblue'));
}
show(new HunterFish(new Vector(400, 250), new Vector(1.5, 1)));
