import { slider } from 'schooling';
import { arrow, fish, moveBy, short, showScene, write } from './board';
import { Vector } from './vector';

const lanes = [80, 170, 260, 350].map((y) => ({ x: 320, y }));

function picture(): void {
  const factors = [slider('Factor', -2, 3, 2), 1, 0.5, -1];
  const canScale = 'times' in Vector.prototype;
  for (const [lane, at] of lanes.entries()) {
    const factor = factors[lane];
    const velocity = canScale && new Vector(2, 0).times(factor);
    arrow(at, velocity, 35);
    fish(at, velocity, lane === 0 ? 'gold' : 'skyblue');
    moveBy(at, velocity);
    if (canScale) write(`times(${short(factor)})`, 16, at.y - 24);
  }
  if (!canScale) write('Waiting for times…');
}

showScene(picture);
