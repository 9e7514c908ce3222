import { arrow, hand, showBoard } from './board';
import { Vector } from './vector';

function picture(): void {
  const fish = new Vector(4, 1);
  const food = new Vector(hand.x, hand.y);
  arrow('fish', fish);
  arrow('food', food);
  // This waits until your class has the method.
  if ('minus' in food) {
    arrow('food.minus(fish)', food.minus(fish), fish);
  }
}

showBoard(picture);
