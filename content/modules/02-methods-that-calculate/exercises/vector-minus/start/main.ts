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

const canSubtract = 'minus' in Vector.prototype;

function toFood(x: number, y: number): unknown {
  if (!canSubtract) return undefined;
  return new Vector(hand.x, hand.y).minus(new Vector(x, y));
}

function picture(): void {
  for (let x = 80; x < 640; x += 120) {
    for (let y = 100; y < 400; y += 120) {
      const isMiddle = x === 320 && y === 220;
      fish({ x, y }, toFood(x, y), isMiddle ? 'gold' : 'skyblue');
    }
  }
  arrow({ x: 320, y: 220 }, toFood(320, 220));
  food(hand);
  if (!canSubtract) write('Waiting for minus…');
  else write(`food.minus(fish) = ${short(toFood(320, 220))}`);
}

showScene(picture);
