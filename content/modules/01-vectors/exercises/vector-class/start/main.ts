import { arrow, hand, showBoard } from './board';
import { Vector } from './vector';

function picture(): void {
  const a = new Vector(4, 1);
  const b = new Vector(1, -3);
  const c = new Vector(hand.x, hand.y);
  arrow('a', a);
  arrow('b', b);
  arrow('c', c);
}

showBoard(picture);
