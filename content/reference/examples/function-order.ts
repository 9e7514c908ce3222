import { Fish, order, Vector } from 'schooling';

const right = new Fish(Vector.zero, new Vector(2, 0));
const left = new Fish(Vector.zero, new Vector(-5, 0));
console.log(order([right, right]), order([right, left]));
