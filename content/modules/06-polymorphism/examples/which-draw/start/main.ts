import { Pen, show, Vector } from 'schooling';
import { Fish } from './fish';

class Puffer extends Fish {
  draw(p: Pen): void {
    p.fill('olive');
    p.circle(this.position.x, this.position.y, this.size * 1.2);
  }
}

const start = new Vector(400, 250);
const a: Fish = new Puffer(start, new Vector(-2, 1), 70, 'gold');
const b: Fish = new Fish(start, new Vector(2, 1), 70, 'gold');
show(a, b);
