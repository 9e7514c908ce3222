import { arrow, hand, showBoard } from './board';
import { Vector } from './vector';

function picture(): void {
  const a = new Vector(hand.x, hand.y);
  arrow('a', a);
  // This waits until your class has the method.
  if ('limited' in a) arrow('a.limited(3)', a.limited(3));
}

showBoard(picture);
