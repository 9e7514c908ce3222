import { Aquarium, Fish, Flock, show, Vector } from 'schooling';

class LevelFish extends Fish {
  sameDepth(neighbours: Fish[]): Vector {
    // 1. A lone fish has nothing to react to.
    if (neighbours.length === 0) return Vector.zero;
    // 2. Add up.
    let sum = 0;
    for (const other of neighbours) {
      sum = sum + other.position.y;
    }
    // 3. Divide, to get the mean.
    const meanDepth = sum / neighbours.length;
    // 4. What it wants, minus what it has.
    const gap = new Vector(0, meanDepth - this.position.y);
    // 5. Only a little on each step.
    return gap.times(0.004);
  }

  steer(neighbours: Fish[]): Vector {
    return this.sameDepth(neighbours).plus(this.levelOut());
  }

  // Without a brake on the way up and down, they would bob for ever.
  levelOut(): Vector {
    return new Vector(0, this.velocity.y * -0.05);
  }
}

const aquarium = new Aquarium({
  width: 640,
  height: 220,
  edges: 'wrap',
});
aquarium.add(
  new Flock({
    species: LevelFish,
    count: 40,
    sight: 50,
    sightAngle: 360,
    separationRadius: 0,
    minSpeed: 1,
    maxSpeed: 2,
  }),
);
show(aquarium);
