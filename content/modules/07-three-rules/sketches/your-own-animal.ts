import { Aquarium, Flock, show, slider } from 'schooling';

const aquarium = new Aquarium({ width: 800, height: 400, margin: 80 });
const flock = aquarium.add(new Flock({ count: 100 }));

const RANGES = [
  ['Separation', 'separation', 0, 0.2],
  ['Separation distance', 'separationRadius', 0, 60],
  ['Alignment', 'alignment', 0, 0.5],
  ['Cohesion', 'cohesion', 0, 0.02],
  ['Sight', 'sight', 0, 250],
  ['Sharpest turn', 'maxTurn', 1, 180],
] as const;

for (const [label, name, min, max] of RANGES) {
  slider(label, min, max, flock[name], (value) => {
    flock[name] = value;
  });
}
show(aquarium);
