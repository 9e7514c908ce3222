import { Aquarium, Flock, show, trails } from 'schooling';

const aquarium = new Aquarium();
aquarium.add(new Flock({ count: 30 }));

trails(0.9);
show(aquarium);
