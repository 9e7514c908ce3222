// This file draws your swimmers. You only need to use it.
import { Pen, show } from 'schooling';
import { Swimmer } from './swimmer';
import { Vector } from './vector';

type Arrow = { x: number; y: number };

export const released: Swimmer[] = [];

export function release(swimmer: Swimmer): void {
  released.push(swimmer);
  show({
    width: 640,
    height: 400,
    update(): void {
      swimmer.update();
      // What swims out comes back at the other side.
      const { x, y } = swimmer.position;
      if (x < 0 || x > 640 || y < 0 || y > 400) {
        swimmer.position = new Vector((x + 640) % 640, (y + 400) % 400);
      }
    },
    draw(p: Pen): void {
      p.fill(swimmer.colour);
      drawFish(p, swimmer.position, swimmer.velocity, 56);
    },
  });
}

function drawFish(p: Pen, at: Arrow, facing: Arrow, s: number): void {
  p.push();
  p.translate(at.x, at.y);
  p.rotate(Math.atan2(facing.y, facing.x));
  p.noStroke();
  p.triangle(-s * 0.2, 0, -s * 0.6, s * 0.2, -s * 0.6, -s * 0.2);
  p.ellipse(0, 0, s * 0.8, s * 0.42);
  p.fill('#06202f');
  p.circle(s * 0.24, -s * 0.04, s * 0.08);
  p.pop();
}
