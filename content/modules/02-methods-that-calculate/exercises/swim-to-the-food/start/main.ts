// This file runs the tank. The food follows your pointer.
import * as library from 'schooling';
import { velocityFor } from './hunger';
import { Vector } from './vector';

const fish = new library.Fish(new library.Vector(100, 300));
fish.size = 44;
let food = new library.Vector(500, 100);

library.show({
  width: 640,
  height: 400,
  update(): void {
    food = library.pointer()?.position ?? food;
    const here = new Vector(fish.position.x, fish.position.y);
    const { x, y } = velocityFor(here, new Vector(food.x, food.y));
    fish.velocity = new library.Vector(x, y);
    fish.swim();
    if (fish.position.distanceTo(food) < 12) {
      food = new library.Vector(
        library.random(640),
        library.random(400),
      );
    }
  },
  draw(p: library.Pen): void {
    p.noStroke();
    p.fill('#f4d58d');
    p.circle(food.x, food.y, 12);
    fish.draw(p);
  },
});
