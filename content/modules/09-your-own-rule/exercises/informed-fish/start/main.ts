import { Aquarium, Flock, Pen, show } from 'schooling';
import { FOOD, InformedFish } from './informed-fish';

const aquarium = new Aquarium({ width: 640, height: 400, margin: 40 });
aquarium.add(
  new Flock({
    species: InformedFish,
    count: 60,
    sight: 120,
    sightAngle: 360,
    maxSpeed: 2.5,
  }),
);

function drawFood(p: Pen): void {
  p.noStroke();
  p.fill('wheat');
  p.circle(FOOD.x, FOOD.y, 18);
}

show({ draw: drawFood }, aquarium);
