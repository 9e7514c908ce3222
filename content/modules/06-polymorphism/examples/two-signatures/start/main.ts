import { Pen, show, Vector } from 'schooling';

class Diver {
  position: Vector = Vector.zero;

  moveTo(place: Vector): void;
  moveTo(x: number, y: number): void;
  moveTo(first: Vector | number, y: number = 0): void {
    if (typeof first === 'number') {
      this.position = new Vector(first, y);
    } else {
      this.position = first;
    }
  }

  draw(p: Pen): void {
    p.circle(this.position.x, this.position.y, 50);
  }
}

const diver = new Diver();
diver.moveTo(new Vector(100, 100));
show(diver);
