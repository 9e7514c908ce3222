import { Pen, pointer, show } from 'schooling';

class Torch {
  draw(p: Pen): void {
    const hand = pointer();
    if (hand === undefined) return;
    p.fill(hand.pressed ? 'gold' : 'white');
    p.circle(hand.position.x, hand.position.y, 40);
  }
}

show(new Torch());
