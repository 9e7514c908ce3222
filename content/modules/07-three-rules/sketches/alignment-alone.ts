import { slider } from 'schooling';
import { showOneRule } from './one-rule';
import { numbers } from './textbook-fish';

showOneRule('alignment', 50);
slider('Alignment divisor k', 1, 200, 8, (value) => {
  numbers.k = value;
});
