import {
  Aquarium,
  Fish,
  Flock,
  type Pen,
  pointer,
  show,
  Vector,
} from 'schooling';

const SHADES = ['#e6f4fa', '#bfdeec', '#93c2d8', '#6aa3bf'];
const SHY_WITHIN = 150;

class Herring extends Fish {
  depth = Math.floor(Math.random() * SHADES.length);

  steer(neighbours: Fish[]): Vector {
    return super.steer(neighbours).plus(this.avoidPointer());
  }

  avoidPointer(): Vector {
    const hand = pointer();
    if (!hand) return Vector.zero;
    const away = this.position.minus(hand.position);
    return away.withLength(
      Math.max(0, 1 - away.length() / SHY_WITHIN) * 1.6,
    );
  }

  // Fish that are further back are smaller and bluer.
  draw(p: Pen): void {
    this.size = 30 - 4 * this.depth;
    this.flock.colour = SHADES[this.depth] ?? 'white';
    super.draw(p);
  }
}

const aquarium = new Aquarium({
  width: 1400,
  height: 760,
  margin: 150,
  edgeTurn: 0.07,
});
const herring = aquarium.add(
  new Flock({
    species: Herring,
    count: 170,
    sight: 90,
    separationRadius: 28,
    separation: 0.012,
    alignment: 0.06,
    cohesion: 0.0009,
    minSpeed: 2,
    maxSpeed: 3.4,
    maxTurn: 7,
  }),
);

// The page opens on a school, not on the wait for one.
for (const fish of herring.fish) {
  const spread = aquarium.random
    .direction()
    .times(Math.sqrt(aquarium.random.next()));
  fish.position = new Vector(
    660 + spread.x * 380,
    290 + spread.y * 150,
  );
  fish.velocity = new Vector(2.4, spread.x * -0.9);
}
show(aquarium);
