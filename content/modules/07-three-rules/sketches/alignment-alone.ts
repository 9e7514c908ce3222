import { slider } from 'schooling';
import { showOneRule } from './one-rule';
import { numbers } from './textbook-fish';

showOneRule('alignment', 50);
slider('Alignment strength', 0, 0.5, 0.125, (value) => {
  numbers.alignment = value;
});
