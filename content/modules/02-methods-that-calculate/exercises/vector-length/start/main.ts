import { arrow, hand, showBoard, write } from './board';
import { Vector } from './vector';

function picture(): void {
  const a = new Vector(hand.x, hand.y);
  const b = new Vector(4, 1);
  arrow('a', a);
  arrow('b', b);
  // These wait until your class has the methods.
  if ('length' in a) write('a.length()', a.length());
  if ('distanceTo' in a) write('a.distanceTo(b)', a.distanceTo(b));
}

showBoard(picture);
