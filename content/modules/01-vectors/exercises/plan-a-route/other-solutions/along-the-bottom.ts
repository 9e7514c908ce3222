import { swimTo } from './reef';
import { Vector } from './vector';

let position = new Vector(1, 8);

position = position.plus(new Vector(3, 2));
swimTo(position);

const right = new Vector(11, 0);
const up = new Vector(-1, -8);
swimTo(position.plus(right));
swimTo(position.plus(right).plus(up));
