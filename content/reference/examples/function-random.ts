import { random } from 'schooling';

console.log('below 1', random());
console.log('from 5 to 10', random(5, 10));
console.log('one time in four', random() < 0.25);
