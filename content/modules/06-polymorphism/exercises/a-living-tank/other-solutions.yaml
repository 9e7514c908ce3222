sinks-in-update:
  edit: |
    - import { random, show, Vector } from 'schooling';
    - ...
    - show(aquarium);
    + import { Pen, show, Vector } from 'schooling';
    + import { Fish } from './fish';
    +
    + class Flounder extends Fish {
    +   sink(): Vector {
    +     return new Vector(0, 0.02);
    +   }
    +
    +   update(): void {
    +     this.velocity = this.velocity.plus(this.sink());
    +     super.update([]);
    +   }
    +
    +   draw(p: Pen): void {
    +     p.ellipse(this.position.x, this.position.y, 60, 12);
    +   }
    + }
    +
    + show(new Flounder(new Vector(300, 200), new Vector(1, 0), 40));
