// This file fills the tank.
import { Aquarium, Flock, show } from 'schooling';
import { HomeFish } from './home-fish';

const aquarium = new Aquarium({
  width: 640,
  height: 400,
  margin: 50,
});
aquarium.add(
  new Flock({ species: HomeFish, count: 20, size: 28 }),
);
show(aquarium);
