import { Fish, Pen, pointer } from 'schooling';
import { SchoolingFish } from './alignment';

export class MyFish extends SchoolingFish {
  update(neighbours: Fish[]): void {
    const hand = pointer();
    if (hand) {
      const pull = hand.position.minus(this.position).withLength(0.1);
      this.velocity = this.velocity.plus(pull);
    }
    super.update(neighbours);
  }

  draw(p: Pen): void {
    p.push();
    p.translate(this.position.x, this.position.y);
    p.rotate(this.velocity.heading());
    p.noStroke();
    p.fill(255, 120, 90);
    p.triangle(10, 0, -8, 5, -8, -5);
    p.pop();
  }
}
