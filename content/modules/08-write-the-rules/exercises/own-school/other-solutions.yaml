follows-the-pointer:
  edit: |
    - import { Fish, Pen, random, Vector } from 'schooling';
    + import { Fish, Pen, pointer } from 'schooling';

    - private favouriteDepth: number = random(120, 280);
    - ...
    -   return super.steer(neighbours).plus(this.keepDepth());
    + update(neighbours: Fish[]): void {
    +   const hand = pointer();
    +   if (hand) {
    +     const pull = hand.position.minus(this.position).withLength(0.1);
    +     this.velocity = this.velocity.plus(pull);
    +   }
    +   super.update(neighbours);

    - p.fill('gold');
    - ...
    - p.circle(5, -1, 2);
    + p.fill(255, 120, 90);
    + p.triangle(10, 0, -8, 5, -8, -5);
