import { slider } from 'schooling';
import { showOneRule } from './one-rule';
import { numbers } from './textbook-fish';

showOneRule('cohesion', 80);
slider('Cohesion divisor m', 20, 1000, 100, (value) => {
  numbers.m = value;
});
