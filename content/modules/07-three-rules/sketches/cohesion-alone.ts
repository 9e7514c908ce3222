import { slider } from 'schooling';
import { showOneRule } from './one-rule';
import { numbers } from './textbook-fish';

showOneRule('cohesion', 80);
slider('Cohesion strength', 0, 0.05, 0.01, (value) => {
  numbers.cohesion = value;
});
