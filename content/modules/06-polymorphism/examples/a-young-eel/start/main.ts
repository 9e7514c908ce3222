// This file fills the tank.
import { random, show, Vector } from 'schooling';
import { Aquarium } from './aquarium';
import { Eel } from './eel';

const aquarium = new Aquarium();
const place = (): Vector =>
  new Vector(random(100, 700), random(100, 400));
for (let i = 0; i < 4; i++) {
  aquarium.add(
    new Eel(place(), Vector.fromAngle(i, 2), 15, 'seagreen'),
  );
}
show(aquarium);
