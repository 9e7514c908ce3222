import { Aquarium, Flock, show } from 'schooling';

const aquarium = new Aquarium({
  width: 720,
  height: 300,
  margin: 70,
  edgeTurn: 0.08,
});
const indifferent = {
  separation: 0,
  alignment: 0,
  cohesion: 0,
  flee: 0,
  chase: 0,
  sight: 0,
  separationRadius: 0,
};
aquarium.add(
  new Flock({
    ...indifferent,
    count: 14,
    size: 24,
    minSpeed: 2,
    maxSpeed: 2.6,
  }),
);
aquarium.add(
  new Flock({
    ...indifferent,
    role: 'hunter',
    count: 2,
    size: 60,
    minSpeed: 1,
    maxSpeed: 1.4,
  }),
);
show(aquarium);
