// This file fills the tank.
import { Aquarium, Fish, Flock, show, Vector } from 'schooling';
import { LevelFish } from './level-fish';

class CalmFish extends LevelFish {
  steer(neighbours: Fish[]): Vector {
    // Without a brake, they would go up and down for ever.
    const brake = new Vector(0, this.velocity.y * -0.05);
    return this.sameDepth(neighbours).plus(brake);
  }
}

const aquarium = new Aquarium({
  width: 640,
  height: 400,
  edges: 'wrap',
});
aquarium.add(
  new Flock({
    species: CalmFish,
    count: 50,
    sight: 60,
    sightAngle: 360,
    separationRadius: 0,
    minSpeed: 1,
    maxSpeed: 2,
  }),
);
show(aquarium);
