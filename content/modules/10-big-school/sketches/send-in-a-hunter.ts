import {
  Aquarium,
  Fish,
  Flock,
  type Pen,
  show,
  slider,
  statistics,
  Vector,
} from 'schooling';
import { BandChart } from './band-chart';

const aquarium = new Aquarium({ width: 800, height: 300, margin: 60 });
aquarium.add(
  new Flock({
    count: 90,
    size: 16,
    sight: 70,
    flee: 0.03,
    maxSpeed: 4.5,
  }),
);
const hunters = aquarium.add(
  new Flock({
    role: 'hunter',
    count: 0,
    sight: 250,
    chase: 0.002,
    alignment: 0,
    cohesion: 0,
    minSpeed: 2,
    maxSpeed: 3,
    maxTurn: 4,
  }),
);
for (let step = 0; step < 300; step++) aquarium.update();

slider('Hunters', 0, 10, 0, (count) => {
  hunters.fish = hunters.fish.slice(0, Math.round(count));
  while (hunters.fish.length < Math.round(count)) {
    const door = new Vector(0, 60 + 20 * hunters.fish.length);
    hunters.add(new Fish(door, new Vector(3, 0), hunters.size));
  }
});

const speed = new BandChart('speed', 3.5, '#c3f06c');
const distance = new BandChart('distance', 520, '#c3adff');

show(
  {
    width: 800,
    height: 430,
    update(): void {
      if (aquarium.steps % 10 !== 0) return;
      const now = statistics(aquarium);
      speed.add(now.meanSpeed, now.speedDeviation);
      distance.add(now.meanDistance, now.distanceDeviation);
    },
    draw(p: Pen): void {
      speed.draw(p, 20, 340);
      distance.draw(p, 410, 340);
    },
  },
  aquarium,
);
