import { show } from 'schooling';
import { Flock } from './flock';

const herring = new Flock(50, 'skyblue');
show(herring);

const midges = new Flock({ count: 20, colour: 'gold' });
show(midges);
