// This file fills the tank.
import { Aquarium, Flock, show } from 'schooling';
import { ParkingFish } from './parking-fish';

const aquarium = new Aquarium({
  width: 640,
  height: 400,
  margin: 50,
});
aquarium.add(
  new Flock({
    species: ParkingFish,
    count: 8,
    size: 36,
    minSpeed: 0,
  }),
);
show(aquarium);
