import { Random } from 'schooling';

const first = new Random(7);
const second = new Random(7);
console.log(first.between(0, 10), second.between(0, 10));
