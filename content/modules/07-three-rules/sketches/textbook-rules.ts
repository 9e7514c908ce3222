import { Aquarium, Flock, show } from 'schooling';
import { numbers, TextbookFish } from './textbook-fish';

const aquarium = new Aquarium({
  width: 640,
  height: 320,
  edges: 'wrap',
});
aquarium.add(
  new Flock({
    species: TextbookFish,
    count: 50,
    sight: 200,
    sightAngle: 360,
    separationRadius: numbers.D,
  }),
);
show(aquarium);
