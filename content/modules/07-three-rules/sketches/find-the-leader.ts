import { Aquarium, Flock, show } from 'schooling';

const aquarium = new Aquarium({
  width: 800,
  height: 380,
  margin: 80,
  edgeTurn: 0.14,
});
aquarium.add(
  new Flock({
    count: 110,
    sight: 70,
    separationRadius: 19,
    separation: 0.025,
    maxSpeed: 3,
  }),
);

// Skip ahead, so that there is a school to look at from the first moment.
for (let step = 0; step < 300; step++) aquarium.update();
show(aquarium);
