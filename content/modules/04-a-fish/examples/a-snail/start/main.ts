import { Pen, show, Vector } from 'schooling';

class Snail {
  position: Vector = new Vector(100, 440);
  colour: string = 'tan';

  crawl(distance: number): void {
    this.position = this.position.plus(new Vector(distance, 0));
  }

  update(): void {
    this.crawl(0.3);
  }

  draw(p: Pen): void {
    p.fill(this.colour);
    p.circle(this.position.x, this.position.y, 70);
  }
}

show(new Snail());
