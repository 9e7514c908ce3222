import { show, Vector } from 'schooling';
import { Fish } from './fish';

show(new Fish(new Vector(200, 300), new Vector(3.5, -2), 60));
show(new Fish(new Vector(600, 200), new Vector(-2, 3), 30));
