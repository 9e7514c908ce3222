import { random, show, Vector } from 'schooling';
import { Aquarium } from './aquarium';
import { Guppy } from './guppy';
import { Pike } from './pike';

const aquarium = new Aquarium();
for (let i = 0; i < 12; i++) {
  aquarium.add(
    new Guppy(new Vector(random(100, 700), random(100, 400))),
  );
}
aquarium.add(new Pike(new Vector(200, 250)));
show(aquarium);
