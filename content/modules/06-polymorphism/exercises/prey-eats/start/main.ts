import { random, show, Vector } from 'schooling';
import { Aquarium } from './aquarium';
import { PreyFish } from './prey-fish';

const aquarium = new Aquarium();
for (let i = 0; i < 8; i++) {
  const position = new Vector(random(100, 700), random(100, 400));
  const velocity = new Vector(random(-1, 1), random(-1, 1));
  aquarium.add(new PreyFish(position, velocity));
}
show(aquarium);
