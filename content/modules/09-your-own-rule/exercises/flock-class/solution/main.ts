import { show } from 'schooling';
import { Flock } from './flock';

const herring = new Flock(50, 'skyblue');
show(herring);

const midges = new Flock(30, 'gold');
midges.alignment = 0;
midges.cohesion = 0.01;
show(midges);
