import { random, show, Vector } from 'schooling';
import { Aquarium } from './aquarium';
import { Fish } from './fish';
import { HunterFish } from './hunter-fish';

const aquarium = new Aquarium();
for (let i = 0; i < 12; i++) {
  const position = new Vector(random(100, 700), random(100, 400));
  const velocity = new Vector(random(-3, 3), random(-2, 2));
  aquarium.add(new Fish(position, velocity, 24, 'skyblue'));
}
aquarium.add(new HunterFish(new Vector(200, 250), new Vector(1.5, 1)));
aquarium.add(new HunterFish(new Vector(600, 250), new Vector(-1, -1)));
show(aquarium);
