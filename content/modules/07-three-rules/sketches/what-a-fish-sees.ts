import { Aquarium, Flock, show, slider } from 'schooling';

const aquarium = new Aquarium({
  width: 720,
  height: 320,
  edges: 'wrap',
});
const herring = aquarium.add(
  new Flock({
    count: 60,
    sightAngle: 360,
    minSpeed: 1,
    maxSpeed: 2,
    separation: 0.02,
  }),
);

slider('Sight', 0, 150, 60, (value) => {
  herring.sight = value;
});
slider('Most neighbours', 1, 30, 30, (value) => {
  herring.maxNeighbours = value;
});
show(aquarium);
