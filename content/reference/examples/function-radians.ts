import { radians, Vector } from 'schooling';

console.log(new Vector(2, 0).rotated(radians(90)));
