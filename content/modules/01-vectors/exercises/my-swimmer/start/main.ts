import { Swimmer } from './swimmer';
import { release } from './tank';
import { Vector } from './vector';

// A position, a velocity and a colour.
release(new Swimmer(new Vector(100, 200), new Vector(2, 0), 'white'));
