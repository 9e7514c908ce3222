import { Pen, show, Vector } from 'schooling';

class Crab {
  position: Vector = new Vector(400, 250);
  size: number = 240;

  draw(p: Pen): void {
    const s = this.size;
    p.push();
    p.translate(this.position.x, this.position.y);
    p.noStroke();
    p.fill('firebrick');
    p.rect(-s * 0.7, 0, s * 1.4, s * 0.08); // legs
    p.fill('tomato');
    p.ellipse(0, 0, s, s * 0.6); // body
    p.fill('white');
    p.circle(-s * 0.15, -s * 0.3, s * 0.15); // eye
    p.pop();
  }
}

show(new Crab());
