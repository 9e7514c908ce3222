import { Aquarium, Flock, show, slider } from 'schooling';
import { SteadyFish } from './steady-fish';

const aquarium = new Aquarium({ width: 640, height: 400, margin: 70 });
const herring = aquarium.add(
  new Flock({ species: SteadyFish, count: 60, sight: 90 }),
);

slider('Lowest speed', 0, 3, 2, (value) => {
  herring.minSpeed = value;
});
slider('Highest speed', 3, 8, 3.5, (value) => {
  herring.maxSpeed = value;
});
show(aquarium);
