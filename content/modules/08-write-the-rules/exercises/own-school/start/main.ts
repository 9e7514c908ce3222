import { Aquarium, Flock, show } from 'schooling';
import { MyFish } from './my-fish';

const aquarium = new Aquarium({ width: 640, height: 400, margin: 70 });
aquarium.add(
  new Flock({
    species: MyFish,
    count: 60,
    sight: 90,
    separation: 0.05,
    alignment: 0.1,
    cohesion: 0.002,
  }),
);
show(aquarium);
