import { show, Vector } from 'schooling';
import { Fish } from './fish';

show(new Fish(new Vector(200, 300), new Vector(3, -2), 40));
show(new Fish(new Vector(500, 100), new Vector(-2, 3), 30));
show(new Fish(new Vector(809, 250), new Vector(-3, 0), 80));
