import {
  arrow,
  fish,
  food,
  hand,
  moveBy,
  showScene,
  write,
} from './board';
import { Vector } from './vector';

const school = [0, 1, 2, 3, 4, 5].map((i) => ({
  x: 70 + i * 100,
  y: i % 2 === 0 ? 90 : 340,
}));

function picture(): void {
  const canNormalize = 'normalized' in Vector.prototype;
  write(
    canNormalize ? 'toFood.normalized()' : 'Waiting for normalized…',
  );
  for (const at of school) {
    const toFood = new Vector(hand.x - at.x, hand.y - at.y);
    const direction = canNormalize && toFood.normalized();
    arrow(at, direction, 60);
    fish(at, direction, 'skyblue');
    moveBy(at, direction);
  }
  food(hand);
}

showScene(picture);
