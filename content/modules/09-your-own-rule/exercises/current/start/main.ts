import { Aquarium, Flock, Pen, show, Vector } from 'schooling';
import { DriftingFish, waterAt } from './drifting-fish';

const aquarium = new Aquarium({
  width: 640,
  height: 400,
  edges: 'wrap',
});
aquarium.add(
  new Flock({ species: DriftingFish, count: 50, maxSpeed: 2 }),
);

function drawCurrent(p: Pen): void {
  p.stroke(169, 198, 214, 110);
  for (let x = 20; x < 640; x += 40) {
    for (let y = 20; y < 400; y += 40) {
      const water = waterAt(new Vector(x, y)).times(12);
      p.line(x, y, x + water.x, y + water.y);
      p.circle(x + water.x, y + water.y, 2);
    }
  }
}

show({ draw: drawCurrent }, aquarium);
