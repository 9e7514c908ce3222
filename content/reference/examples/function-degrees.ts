import { degrees, Vector } from 'schooling';

console.log(degrees(new Vector(0, 1).heading()));
