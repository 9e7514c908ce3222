import { Aquarium, Flock, show } from 'schooling';
import { SleepyFish } from './sleepy-fish';

const aquarium = new Aquarium({ width: 640, height: 400, margin: 80 });
aquarium.add(new Flock({ species: SleepyFish, count: 40, sight: 80 }));
show(aquarium);
