// This file draws a dot at many places, and lights those that the torch shines on.
import { Pen, show, Vector } from 'schooling';
import { Torch } from './torch';

const torch = new Torch();

show({
  width: 640,
  height: 400,
  draw(p: Pen): void {
    p.noStroke();
    for (let x = 20; x < 640; x += 30) {
      for (let y = 20; y < 400; y += 30) {
        p.fill(
          torch.shinesOn(new Vector(x, y)) ? 'gold' : '#28506b',
        );
        p.circle(x, y, 12);
      }
    }
    p.fill('white');
    p.rect(
      torch.position.x - 50,
      torch.position.y - 12,
      50,
      24,
      6,
    );
  },
});
