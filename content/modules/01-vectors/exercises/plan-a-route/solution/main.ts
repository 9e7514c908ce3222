import { swimTo } from './reef';
import { Vector } from './vector';

let position = new Vector(1, 8);

position = position.plus(new Vector(2, -3));
swimTo(position);

position = position.plus(new Vector(2, -1));
swimTo(position);

position = position.plus(new Vector(4, 2));
swimTo(position);

position = position.plus(new Vector(5, -4));
swimTo(position);
