import { Aquarium, Flock, type Pen, show, slider } from 'schooling';
import { orderOf } from './order';

const aquarium = new Aquarium({
  width: 640,
  height: 400,
  edges: 'wrap',
});
const herring = aquarium.add(
  new Flock({ count: 80, cohesion: 0.0005 }),
);

slider('Alignment', 0, 0.2, 0.05, (value) => {
  herring.alignment = value;
});

// A bar that is full when the order is 1.
const gauge = {
  draw(p: Pen): void {
    const order = Number(orderOf(herring.fish));
    p.noStroke();
    p.fill('#03111fdd');
    p.rect(12, 12, 360, 40, 8);
    p.fill('#ffffff30');
    p.rect(160, 25, 200, 14);
    p.fill('#63ebcb');
    if (order > 0) p.rect(160, 25, 200 * Math.min(order, 1), 14);
    p.textSize(18);
    p.text('orderOf:', 24, 38);
    p.text(order.toFixed(2), 104, 38);
  },
};
show(aquarium, gauge);
