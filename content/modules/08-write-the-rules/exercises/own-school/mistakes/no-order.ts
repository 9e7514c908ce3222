import { Fish, Pen, random, Vector } from 'schooling';
import { SchoolingFish } from './alignment';

export class MyFish extends SchoolingFish {
  private favouriteDepth: number = random(120, 280);

  keepDepth(): Vector {
    const gap = this.favouriteDepth - this.position.y;
    return new Vector(0, gap * 0.0005);
  }

  steer(neighbours: Fish[]): Vector {
    return this.turnAtEdge().plus(this.keepDepth());
  }

  draw(p: Pen): void {
    p.push();
    p.translate(this.position.x, this.position.y);
    p.rotate(this.velocity.heading());
    p.noStroke();
    p.fill('gold');
    p.triangle(-5, 0, -14, 5, -14, -5);
    p.ellipse(0, 0, 18, 10);
    p.fill('black');
    p.rect(-3, -4, 2, 8);
    p.circle(5, -1, 2);
    p.pop();
  }
}
