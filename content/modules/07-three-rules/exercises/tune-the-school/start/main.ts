import { Aquarium, Flock, show, slider } from 'schooling';

const aquarium = new Aquarium({
  width: 640,
  height: 400,
  edges: 'wrap',
});
const herring = aquarium.add(
  new Flock({ count: 50, sight: 200, sightAngle: 360 }),
);

slider('Separation strength', 0, 1, 1, (strength) => {
  herring.separation = strength;
});
slider('Separation distance D', 0, 60, 20, (D) => {
  herring.separationRadius = D;
});
slider('Alignment divisor k', 4, 40, 8, (k) => {
  herring.alignment = 1 / k;
});
slider('Cohesion divisor m', 20, 1000, 100, (m) => {
  herring.cohesion = 1 / m;
});
slider('Most neighbours', 1, 49, 49, (most) => {
  herring.maxNeighbours = most;
});
show(aquarium);
