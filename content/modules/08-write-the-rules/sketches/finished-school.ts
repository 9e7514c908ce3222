import { Aquarium, Flock, show, slider } from 'schooling';

const aquarium = new Aquarium({ width: 800, height: 340, margin: 70 });
const herring = aquarium.add(
  new Flock({
    count: 90,
    sight: 90,
    separationRadius: 18,
    maxSpeed: 3,
  }),
);

slider('Separation', 0, 0.2, 0.04, (value) => {
  herring.separation = value;
});
slider('Alignment', 0, 0.5, 0.1, (value) => {
  herring.alignment = value;
});
// #region slider
slider('Cohesion', 0, 0.02, 0.002, (value) => {
  herring.cohesion = value;
});
// #endregion
show(aquarium);
