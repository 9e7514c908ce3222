import { swimTo } from './reef';
import { Vector } from './vector';

let position = new Vector(1, 8);

position = position.plus(new Vector(2, -3));
swimTo(position);

// Add more moves here.
