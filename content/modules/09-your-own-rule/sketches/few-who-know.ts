import {
  Aquarium,
  Fish,
  Flock,
  type Pen,
  show,
  slider,
  Vector,
} from 'schooling';

const PLACES = [
  new Vector(640, 90),
  new Vector(160, 260),
  new Vector(620, 270),
  new Vector(180, 90),
];
const aquarium = new Aquarium({ width: 800, height: 360, margin: 50 });
const food = (): Vector =>
  PLACES[Math.floor(aquarium.steps / 420) % PLACES.length] ??
  Vector.zero;
let informed = 0;

class Follower extends Fish {
  isInformed(): boolean {
    return this.flock.fish.indexOf(this) < informed;
  }

  seekFood(): Vector {
    return this.isInformed()
      ? food().minus(this.position).withLength(0.16)
      : Vector.zero;
  }

  steer(neighbours: Fish[]): Vector {
    return super.steer(neighbours).plus(this.seekFood());
  }

  draw(p: Pen): void {
    this.flock.colour = this.isInformed() ? '#c3f06c' : '#cfe6f0';
    super.draw(p);
  }
}

aquarium.add(
  new Flock({
    species: Follower,
    count: 70,
    sight: 110,
    sightAngle: 360,
    separation: 0.03,
    maxSpeed: 2.6,
  }),
);
slider('Fish that know', 0, 35, 12, (value) => {
  informed = value;
});
show(aquarium, {
  draw(p: Pen): void {
    p.noStroke();
    p.fill('#f4d58d');
    p.circle(food().x, food().y, 18);
  },
});
