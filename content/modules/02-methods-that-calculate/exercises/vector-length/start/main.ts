import {
  arrow,
  fish,
  food,
  hand,
  short,
  showScene,
  write,
} from './board';
import { Vector } from './vector';

function picture(): void {
  const lamp = new Vector(hand.x, hand.y);
  const hasDistance = 'distanceTo' in Vector.prototype;
  for (let x = 50; x < 640; x += 77) {
    for (let y = 110; y < 400; y += 64) {
      const isLit =
        hasDistance && lamp.distanceTo(new Vector(x, y)) < 130;
      fish({ x, y }, { x: 1, y: 0 }, isLit ? 'gold' : '#28506b');
    }
  }
  arrow({ x: 0, y: 0 }, lamp);
  food(lamp);
  if (!('length' in Vector.prototype))
    write('Waiting for length…', 300);
  else write(`lamp.length() = ${short(lamp.length())}`, 300);
  if (!hasDistance) write('Waiting for distanceTo…', 300, 64);
}

showScene(picture);
