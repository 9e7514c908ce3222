// This file draws flakes of food. You only need to use it.
import { Pen, show } from 'schooling';
import { Vector } from './vector';

type Sinking = { position: Vector; update(): void };

export function drop(flake: Sinking): void {
  const start = flake.position;
  show({
    width: 640,
    height: 400,
    update(): void {
      flake.update();
      const { x, y } = flake.position;
      if (x < 0 || x > 640 || y < 0 || y > 400) {
        flake.position = start;
      }
    },
    draw(p: Pen): void {
      p.noStroke();
      p.fill('#f4d58d');
      p.circle(flake.position.x, flake.position.y, 20);
    },
  });
}
