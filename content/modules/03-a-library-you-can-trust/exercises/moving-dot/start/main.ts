import { show } from 'schooling';
import { Dot } from './dot';
import { Vector } from './vector';

const dot = new Dot(new Vector(400, 110), new Vector(3, 0));
show(dot);
