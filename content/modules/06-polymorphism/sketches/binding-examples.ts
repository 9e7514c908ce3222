import { type Pen, Vector } from 'schooling';

export class Aquarium {
  fish: Fish[] = [];
}

export class Fish {
  position: Vector = Vector.zero;
  size: number = 20;

  update(_aquarium: Aquarium): void {}

  draw(p: Pen): void {
    p.point(this.position.x, this.position.y);
  }
}

export class Puffer extends Fish {
  draw(p: Pen): void {
    p.fill('khaki');
    p.circle(this.position.x, this.position.y, this.size);
  }
}

export class Elver extends Fish {
  update(aquarium: Aquarium): void {
    super.update(aquarium);
    this.size = this.size + 0.01;
  }
}

// #region list
const school: Fish[] = [];
school.push(new Puffer());
school.push(new Elver());

let total = 0;
for (const fish of school) {
  total = total + fish.size;
}
// #endregion
console.log(total, school.length);

export class Diver {
  largestOf(school: Fish[]): Fish | undefined {
    let largest: Fish | undefined;
    let record = 0;
    for (const fish of school) {
      if (fish.size > record) {
        largest = fish;
        record = fish.size;
      }
    }
    return largest;
  }

  position: Vector = Vector.zero;

  // #region overloads
  moveTo(place: Vector): void;
  moveTo(x: number, y: number): void;
  moveTo(first: Vector | number, y: number = 0): void {
    if (typeof first === 'number') {
      this.position = new Vector(first, y);
    } else {
      this.position = first;
    }
  }
  // #endregion
}
