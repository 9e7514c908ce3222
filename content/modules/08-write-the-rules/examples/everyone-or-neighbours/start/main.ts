import { random, show, Vector } from 'schooling';
import { Aquarium } from './aquarium';
import { Sprat } from './sprat';

const aquarium = new Aquarium();
for (let i = 0; i < 40; i++) {
  const place = new Vector(random(100, 700), random(100, 400));
  const velocity = new Vector(random(-2, 2), random(-2, 2));
  aquarium.add(new Sprat(place, velocity, 26));
}
show(aquarium);
