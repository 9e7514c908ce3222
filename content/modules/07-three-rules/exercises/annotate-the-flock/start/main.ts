import { Aquarium, Flock, show } from 'schooling';
import { MysteryFish } from './mystery-fish';

const aquarium = new Aquarium({ width: 640, height: 400, margin: 70 });
aquarium.add(new Flock({ species: MysteryFish, count: 60, sight: 80 }));
show(aquarium);
