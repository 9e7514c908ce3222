import { show, Vector } from 'schooling';
import { Fish } from './fish';

show(new Fish(new Vector(100, 400), new Vector(2, -1), 60));
show(new Fish(new Vector(700, 100), new Vector(-1, 0.3), 30));
