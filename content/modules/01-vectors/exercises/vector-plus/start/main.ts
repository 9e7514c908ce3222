import { arrow, fish, moveTo, showScene, write } from './board';
import { Vector } from './vector';

const school = [
  { at: { x: 90, y: 300 }, x: 2, y: -1, colour: 'gold' },
  { at: { x: 520, y: 120 }, x: -1.5, y: 0.5, colour: 'tomato' },
  { at: { x: 260, y: 110 }, x: 1, y: 1.5, colour: 'skyblue' },
  { at: { x: 430, y: 310 }, x: 2.5, y: 0, colour: 'plum' },
];

function picture(): void {
  const canAdd = 'plus' in Vector.prototype;
  write(canAdd ? 'position.plus(velocity)' : 'Waiting for plus…');
  for (const { at, x, y, colour } of school) {
    const position = new Vector(at.x, at.y);
    const velocity = new Vector(x, y);
    arrow(at, velocity, 40);
    fish(at, velocity, colour);
    if (canAdd) moveTo(at, position.plus(velocity));
  }
}

showScene(picture);
