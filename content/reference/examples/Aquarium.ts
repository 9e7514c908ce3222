import { Aquarium, Flock, show, Vector } from 'schooling';

const aquarium = new Aquarium({
  width: 600,
  height: 375,
  edges: 'wrap',
  current: new Vector(1, 0),
});
aquarium.add(new Flock({ count: 60 }));
show(aquarium);
