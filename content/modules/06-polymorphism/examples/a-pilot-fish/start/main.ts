// This file fills the tank.
import { random, show, Vector } from 'schooling';
import { Aquarium } from './aquarium';
import { Fish } from './fish';
import { PilotFish } from './pilot-fish';

const aquarium = new Aquarium();
const place = (): Vector =>
  new Vector(random(100, 700), random(100, 400));
for (let i = 0; i < 14; i++) {
  const velocity = Vector.fromAngle(i, 2);
  aquarium.add(new PilotFish(place(), velocity, 24, 'gold'));
}
aquarium.add(
  new Fish(place(), new Vector(1, 0.4), 90, 'slategray'),
);
show(aquarium);
