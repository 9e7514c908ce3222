import { show, Vector } from 'schooling';
import { Fish } from './fish';

show(new Fish(new Vector(200, 300), new Vector(2, -1), 60));
