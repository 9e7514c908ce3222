import { random, show, Vector } from 'schooling';
import { Aquarium } from './aquarium';
import { Catfish } from './catfish';

const aquarium = new Aquarium();
for (let i = 0; i < 8; i++) {
  const place = new Vector(random(100, 700), random(100, 400));
  aquarium.add(new Catfish(place, new Vector(2, 0), 40));
}
show(aquarium);
