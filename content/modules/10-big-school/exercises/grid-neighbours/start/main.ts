import { Aquarium, Fish, Flock, type Pen, show } from 'schooling';
import { Grid } from './grid';
import { neighboursOf } from './neighbours';

const SIGHT = 50;
let looks = 0;

class CountingFish extends Fish {
  canSee(other: Fish): boolean {
    looks++;
    return super.canSee(other);
  }
}

const width = 650;
const height = 400;
const herring = new Aquarium({ width, height, margin: 50 }).add(
  new Flock({
    species: CountingFish,
    count: 150,
    size: 14,
    sight: SIGHT,
    sightAngle: 360,
    cohesion: 0.0003,
    separationRadius: 24,
    separation: 0.01,
    minSpeed: 0.7,
    maxSpeed: 1.5,
  }),
);
const school = herring.fish;

// Your function finds the neighbours, and not the aquarium.
function findAll(): Fish[][] {
  looks = 0;
  const grid = new Grid(school, SIGHT);
  return school.map((fish) => neighboursOf(fish, grid));
}
let found = findAll();

function update(): void {
  for (let i = 0; i < school.length; i++) {
    (school[i] as Fish).update(found[i] ?? []);
  }
  found = findAll();
}

function draw(p: Pen): void {
  p.stroke('#ffffff24');
  for (let at = SIGHT; at < width; at += SIGHT) {
    p.line(at, 0, at, height);
    p.line(0, at, width, at);
  }

  // The first fish shows whom it has found.
  const first = (school[0] as Fish).position;
  p.stroke('#ffe58a');
  p.fill('#ffe58a18');
  p.circle(first.x, first.y, 2 * SIGHT);
  for (const other of found[0] ?? []) {
    p.line(first.x, first.y, other.position.x, other.position.y);
  }
  for (const fish of school) fish.draw(p);

  const allPairs = school.length * (school.length - 1);
  p.noStroke();
  p.fill('#03111fdd');
  p.rect(10, 10, 290, 34, 8);
  p.fill('#e8f4f8');
  p.textSize(17);
  p.text('looks:', 22, 33);
  p.text(looks, 74, 33);
  p.text('all pairs:', 150, 33);
  p.text(allPairs, 224, 33);
}

show({ width, height, update, draw });
