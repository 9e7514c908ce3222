import { show, Vector } from 'schooling';
import { Fish } from './fish';

show(new Fish(new Vector(200, 300), new Vector(2, -1), 60));
show(new Fish(new Vector(600, 150), new Vector(-1.5, 1), 45));
show(new Fish(new Vector(400, 380), new Vector(-2.5, -0.5), 30));
