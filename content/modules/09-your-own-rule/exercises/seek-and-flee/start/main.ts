import { Aquarium, Flock, show } from 'schooling';
import { CuriousFish } from './curious-fish';

const aquarium = new Aquarium({ width: 640, height: 400, margin: 50 });
aquarium.add(new Flock({ species: CuriousFish, count: 60 }));
show(aquarium);
