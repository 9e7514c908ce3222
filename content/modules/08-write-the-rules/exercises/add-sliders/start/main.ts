import { Aquarium, Flock, show, slider } from 'schooling';
import { SchoolingFish } from './alignment';

const aquarium = new Aquarium({ width: 640, height: 400, margin: 70 });
const herring = new Flock({ species: SchoolingFish, count: 60 });
herring.sight = 90;
herring.separation = 0.3;
herring.alignment = 0.01;

// The label, the lowest value, the highest, and where it starts.
slider('Cohesion', 0, 0.02, 0.015, (value) => {
  herring.cohesion = value;
});

// Your two sliders go here.

aquarium.add(herring);
show(aquarium);
