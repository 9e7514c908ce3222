import { Aquarium, Flock, show, slider } from 'schooling';
import { SchoolingFish } from './alignment';

const aquarium = new Aquarium({ width: 640, height: 400, margin: 70 });
const herring = new Flock({ species: SchoolingFish, count: 60 });
herring.sight = 90;

// The label, the lowest value, the highest, and where it starts.
slider('Cohesion', 0, 0.02, 0.002, (value) => {
  herring.cohesion = value;
});
slider('Separation', 0, 0.3, 0.05, (value) => {
  herring.seperation = value;
});
slider('Alignment', 0, 0.5, 0.12, (value) => {
  herring.alignment = value;
});

aquarium.add(herring);
show(aquarium);
