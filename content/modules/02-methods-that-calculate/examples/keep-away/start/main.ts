// This file runs the tank. The shark follows your pointer.
import { fish, hand, moveBy, showScene } from './board';
import { getAway } from './fear';
import { Vector } from './vector';

const school = [0, 1, 2, 3, 4, 5, 6, 7].map((i) => ({
  x: 90 + i * 65,
  y: 90 + ((i * 110) % 250),
}));

function picture(): void {
  const shark = new Vector(hand.x, hand.y);
  fish(shark, { x: 1, y: 0 }, 'tomato');
  for (const at of school) {
    const velocity = getAway(new Vector(at.x, at.y), shark);
    fish(at, velocity, 'skyblue');
    moveBy(at, velocity);
  }
}

showScene(picture);
