import { Aquarium, Flock, show, trails } from 'schooling';
import { MyPike } from './my-pike';

const aquarium = new Aquarium({
  width: 640,
  height: 400,
  edges: 'wrap',
});
aquarium.add(new Flock({ count: 20, flee: 0.005 }));
aquarium.add(
  new Flock({
    species: MyPike,
    role: 'hunter',
    count: 1,
    maxSpeed: 4,
    catchRadius: 14,
  }),
);

trails(0.8);
show(aquarium);
