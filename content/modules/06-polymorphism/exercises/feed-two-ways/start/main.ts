// This file calls drop in both ways, and lets the flakes sink.
import { Pen, pointer, random, show, Vector } from 'schooling';
import { Feeder } from './feeder';

const feeder = new Feeder();
let time = 0;

function sink(flake: Vector): Vector {
  return flake.plus(new Vector(random(-2, 2), random(0.5, 2)));
}

show({
  width: 640,
  height: 400,
  update(): void {
    const place = pointer()?.position ?? new Vector(160, 150);
    if (time % 30 === 0) feeder.drop(place);
    if (time % 90 === 0) feeder.drop(480, 12);
    time++;
    feeder.flakes = feeder.flakes
      .filter((flake) => flake instanceof Vector && flake.y < 400)
      .map(sink);
  },
  draw(p: Pen): void {
    p.noStroke();
    p.fill('#f4d58d');
    for (const flake of feeder.flakes) p.circle(flake.x, flake.y, 10);
    p.textSize(22);
    p.text('drop(place)', 100, 385);
    p.text('drop(480, 12)', 415, 385);
  },
});
