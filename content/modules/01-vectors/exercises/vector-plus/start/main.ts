import { arrow, hand, showBoard } from './board';
import { Vector } from './vector';

function picture(): void {
  const a = new Vector(4, 1);
  const b = new Vector(hand.x - 4, hand.y - 1);
  arrow('a', a);
  arrow('b', b, a);
  // This waits until your class has the method.
  if ('plus' in a) arrow('a.plus(b)', a.plus(b));
}

showBoard(picture);
