import { Aquarium, Flock, show, slider } from 'schooling';
import { SchoolingFish } from './alignment';

const aquarium = new Aquarium({ width: 640, height: 400, margin: 70 });
const herring = aquarium.add(
  new Flock({
    species: SchoolingFish,
    count: 60,
    sight: 90,
    maxSpeed: 3,
  }),
);

slider('Alignment', 0, 0.5, 0.1, (value) => {
  herring.alignment = value;
});
show(aquarium);
