import {
  Aquarium,
  Fish,
  Flock,
  type Pen,
  random,
  show,
  Vector,
} from 'schooling';
import { millScore } from './mill';

class Midge extends Fish {
  steer(neighbours: Fish[]): Vector {
    const whim = Vector.fromAngle(random(2 * Math.PI), 0.8);
    return super.steer(neighbours).plus(whim);
  }
}

// A group in open water of its own, kept in view at x.
function exhibit(name: string, x: number, flock: Flock) {
  const water = new Aquarium({
    width: 250,
    height: 250,
    edges: 'open',
  });
  flock.count = 50;
  flock.size = 14;
  flock.sight = 500;
  const group = water.add(flock).fish;
  for (const fish of group) {
    const outwards = Vector.fromAngle(random(2 * Math.PI));
    fish.position = outwards.times(random(25, 55));
    if (name === 'school') fish.velocity = new Vector(2, -1);
    if (name === 'mill') fish.velocity = outwards.rotated(1.6).times(3);
  }

  function keepInView(): void {
    let sum = Vector.zero;
    for (const fish of group) sum = sum.plus(fish.position);
    const drift = sum.dividedBy(group.length).minus(new Vector(x, 170));
    for (const fish of group)
      fish.position = fish.position.minus(drift);
  }
  keepInView();

  return {
    update(): void {
      water.update();
      keepInView();
    },
    draw(p: Pen): void {
      water.draw(p);

      p.noStroke();
      p.textAlign(p.CENTER);
      p.textSize(20);
      p.text(name, x, 320);
      p.textSize(32);
      p.text(Number(millScore(group)).toFixed(2), x, 360);
    },
  };
}

show(
  { width: 640, height: 400, update(): void {} },
  exhibit(
    'school',
    110,
    new Flock({ sightAngle: 360, separation: 0.03 }),
  ),
  exhibit(
    'mill',
    320,
    new Flock({
      alignment: 0.08,
      cohesion: 0.004,
      separation: 0.02,
      separationRadius: 12,
      minSpeed: 2.5,
      maxSpeed: 3,
      maxTurn: 4,
    }),
  ),
  exhibit(
    'swarm',
    530,
    new Flock({
      species: Midge,
      sightAngle: 360,
      alignment: 0,
      cohesion: 0.005,
      maxSpeed: 2.5,
    }),
  ),
);
