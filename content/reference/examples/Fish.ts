import { Aquarium, Fish, Flock, show, Vector } from 'schooling';

class HeavyFish extends Fish {
  sink(): Vector {
    return new Vector(0, 0.06);
  }

  steer(neighbours: Fish[]): Vector {
    return super.steer(neighbours).plus(this.sink());
  }
}

const aquarium = new Aquarium();
aquarium.add(new Flock({ species: HeavyFish, count: 60 }));
show(aquarium);
