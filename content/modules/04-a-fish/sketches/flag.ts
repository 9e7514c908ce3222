import { type Pen, Vector } from 'schooling';

export class Flag {
  position: Vector = new Vector(400, 250);
  wind: Vector = new Vector(3, 1);

  draw(p: Pen): void {
    p.push();
    p.translate(this.position.x, this.position.y);
    p.rotate(this.wind.heading());
    p.fill('tomato');
    p.rect(0, -5, 60, 10);
    p.pop();
  }
}
