// This file fills the tank, and writes the measure in it.
import { Aquarium, Flock, Pen, show } from 'schooling';
import { meanSpeed } from './measure';

const aquarium = new Aquarium({ width: 640, height: 400 });
const herring = aquarium.add(new Flock({ count: 50 }));

show(aquarium, {
  draw(p: Pen): void {
    p.noStroke();
    p.fill('#63ebcb');
    p.textSize(28);
    p.text(
      `meanSpeed: ${Number(meanSpeed(herring.fish)).toFixed(2)}`,
      18,
      42,
    );
  },
});
