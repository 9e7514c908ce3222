import { Aquarium, Flock, show, slider } from 'schooling';
import { BuggyFish } from './buggy-fish';

const aquarium = new Aquarium({ width: 640, height: 400, margin: 70 });
const herring = aquarium.add(
  new Flock({ species: BuggyFish, count: 60, sight: 90 }),
);

slider('Separation', 0, 0.2, 0.05, (value) => {
  herring.separation = value;
});
slider('Alignment', 0, 0.5, 0.1, (value) => {
  herring.alignment = value;
});
slider('Cohesion', 0, 0.02, 0.003, (value) => {
  herring.cohesion = value;
});
show(aquarium);
