// This file fills the tank.
import { Aquarium, Flock, show } from 'schooling';
import { SurfaceFish } from './surface-fish';

const aquarium = new Aquarium({
  width: 640,
  height: 400,
  margin: 50,
});
aquarium.add(new Flock({ species: SurfaceFish, count: 50 }));
show(aquarium);
