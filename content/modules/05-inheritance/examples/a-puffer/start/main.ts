import { show, Vector } from 'schooling';
import { Fish } from './fish';

class Puffer extends Fish {
  scares: number;

  constructor(position: Vector, velocity: Vector) {
    super(position, velocity, 25, 'khaki');
    this.scares = 0;
  }

  puffUp(): void {
    this.size = this.size * 2;
    this.scares = this.scares + 1;
  }
}

const calm = new Puffer(new Vector(200, 200), new Vector(2, 1));
const upset = new Puffer(new Vector(600, 300), new Vector(-2, 1));
upset.puffUp();
show(calm, upset);
