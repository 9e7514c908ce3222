// This file fills the tank.
import { Aquarium, Flock, show } from 'schooling';
import { SprintFish } from './sprint-fish';

const aquarium = new Aquarium({
  width: 640,
  height: 400,
  margin: 50,
});
aquarium.add(new Flock({ species: SprintFish, count: 30 }));
show(aquarium);
