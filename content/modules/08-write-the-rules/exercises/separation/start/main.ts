import { Aquarium, Flock, show, slider, Vector } from 'schooling';
import { PoliteFish } from './separation';

const aquarium = new Aquarium({ width: 640, height: 400, margin: 50 });
const herring = aquarium.add(
  new Flock({
    species: PoliteFish,
    count: 50,
    sight: 150,
    minSpeed: 0.5,
    maxSpeed: 2.5,
  }),
);

// Start slowly, in a loose crowd in the middle.
for (const fish of herring.fish) {
  fish.position = fish.position.times(0.5).plus(new Vector(160, 100));
  fish.velocity = fish.velocity.withLength(0.5);
}

slider('Separation', 0, 0.2, 0.05, (value) => {
  herring.separation = value;
});
slider('Cohesion', 0, 0.02, 0.002, (value) => {
  herring.cohesion = value;
});
show(aquarium);
