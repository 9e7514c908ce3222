import { show } from 'schooling';
import { Flock } from './flock';

const herring = new Flock(50, 'skyblue');
show(herring);

// Your second species goes here.
