import { Aquarium, Flock, show, slider } from 'schooling';

const herring = new Flock({ count: 60, colour: 'gold' });

// The label, the lowest value, the highest, and the start.
slider('Top speed', 2, 8, 3, (value) => {
  herring.maxSpeed = value;
});

const aquarium = new Aquarium({ width: 640, height: 400 });
aquarium.add(herring);
show(aquarium);
