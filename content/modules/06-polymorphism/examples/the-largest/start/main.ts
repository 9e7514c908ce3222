// This file fills the tank.
import { random, show, Vector } from 'schooling';
import { Aquarium } from './aquarium';
import { Fish } from './fish';
import { Follower } from './follower';

const aquarium = new Aquarium();
const place = (): Vector =>
  new Vector(random(100, 700), random(100, 400));
aquarium.add(new Follower(place(), Vector.zero, 45, 'gold'));
for (const size of [30, 90, 18, 60]) {
  const velocity = Vector.fromAngle(size, 1.2);
  aquarium.add(new Fish(place(), velocity, size, 'skyblue'));
}
show(aquarium);
