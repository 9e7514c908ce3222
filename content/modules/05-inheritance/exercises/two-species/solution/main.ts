import { random, show, Vector } from 'schooling';
import { Guppy } from './guppy';
import { Pike } from './pike';

for (let i = 0; i < 8; i++) {
  show(new Guppy(new Vector(random(100, 700), random(100, 400))));
}
show(new Pike(new Vector(200, 250)));
