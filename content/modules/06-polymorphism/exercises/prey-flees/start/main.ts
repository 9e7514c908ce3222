import { random, show, Vector } from 'schooling';
import { Aquarium } from './aquarium';
import { HunterFish } from './hunter-fish';
import { PreyFish } from './prey-fish';

const aquarium = new Aquarium();
for (let i = 0; i < 30; i++) {
  const position = new Vector(random(100, 700), random(100, 400));
  const velocity = new Vector(random(-1, 1), random(-1, 1));
  aquarium.add(new PreyFish(position, velocity));
}
aquarium.add(new HunterFish(new Vector(60, 250), new Vector(2, 0.6)));
show(aquarium);
