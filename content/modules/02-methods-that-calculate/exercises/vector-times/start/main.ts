import { slider } from 'schooling';
import { arrow, hand, showBoard } from './board';
import { Vector } from './vector';

function picture(): void {
  const a = new Vector(hand.x, hand.y);
  const factor = slider('Factor', -2, 3, 2);
  // This waits until your class has the method.
  if ('times' in a) arrow('a.times(factor)', a.times(factor));
  arrow('a', a);
}

showBoard(picture);
