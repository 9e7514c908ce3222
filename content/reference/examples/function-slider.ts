import { Aquarium, Flock, show, slider } from 'schooling';

// Read once: moving it restarts the tank.
const count = slider('Fish', 1, 200, 60);

const aquarium = new Aquarium();
const herring = aquarium.add(new Flock({ count }));

// With a function: it works while the fish swim.
slider('Alignment', 0, 0.5, 0.1, (value) => {
  herring.alignment = value;
});
show(aquarium);
