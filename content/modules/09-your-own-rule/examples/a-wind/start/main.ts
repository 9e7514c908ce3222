import { Pen, random, show, Vector } from 'schooling';

// The velocity of the air at a place.
function windAt(place: Vector): Vector {
  const up = Math.sin(place.x / 60);
  return new Vector(2, 0);
}

class Leaf {
  position: Vector = new Vector(random(800), random(500));

  update(): void {
    this.position = this.position.plus(windAt(this.position));
    if (this.position.x > 800) {
      this.position = new Vector(0, random(500));
    }
  }

  draw(p: Pen): void {
    p.fill('yellowgreen');
    p.circle(this.position.x, this.position.y, 14);
  }
}

for (let i = 0; i < 60; i++) show(new Leaf());
