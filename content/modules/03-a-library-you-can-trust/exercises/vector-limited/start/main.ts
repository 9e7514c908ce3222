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

const school = [1, 2, 3].map((max) => ({
  x: 100 * max,
  y: 110 * max,
  max,
}));

function picture(): void {
  const canLimit = 'limited' in Vector.prototype;
  write(
    canLimit ? 'Limits: 1, 2 and 3' : 'No limit. Waiting for limited…',
  );
  for (const at of school) {
    const wanted = new Vector(
      (hand.x - at.x) * 0.3,
      (hand.y - at.y) * 0.3,
    );
    const velocity = canLimit ? wanted.limited(at.max) : wanted;
    arrow(at, velocity, 25);
    fish(at, velocity, ['skyblue', 'gold', 'tomato'][at.max - 1]);
    moveBy(at, velocity);
  }
  food(hand);
}

showScene(picture);
