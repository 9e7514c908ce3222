import { slider } from 'schooling';
import { showOneRule } from './one-rule';
import { numbers } from './textbook-fish';

const aquarium = showOneRule('separation', 60);
slider('Separation distance D', 0, 60, 30, (value) => {
  numbers.D = value;
  for (const flock of aquarium.flocks) flock.separationRadius = value;
});
