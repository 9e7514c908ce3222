import { random, show, Vector } from 'schooling';
import { Sprat } from './sprat';

for (let i = 0; i < 6; i++) {
  const place = new Vector(random(100, 700), random(100, 400));
  show(new Sprat(place));
}
