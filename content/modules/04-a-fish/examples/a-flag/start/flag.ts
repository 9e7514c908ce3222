import { Pen, Vector } from 'schooling';

export class Flag {
  position: Vector = new Vector(320, 200);
  wind: Vector = new Vector(3, 0);
  size: number = 120;

  draw(p: Pen): void {
    const s = this.size;
    p.push();
    p.translate(this.position.x, this.position.y);
    p.noStroke();
    p.fill('tomato');
    p.triangle(0, -s / 5, 0, s / 5, s, 0);
    p.pop();
  }
}
