import { Pen, random, Vector } from 'schooling';
import { Aquarium } from './aquarium';

const BOTTOM = 490;

export class Food {
  position: Vector;
  isEaten: boolean = false;

  constructor(position: Vector) {
    this.position = position;
  }

  isOnBottom(): boolean {
    return this.position.y >= BOTTOM;
  }

  update(): void {
    if (this.isOnBottom()) return;
    this.position = this.position.plus(new Vector(0, 1));
  }

  draw(p: Pen): void {
    p.noStroke();
    p.fill('wheat');
    p.circle(this.position.x, this.position.y, 10);
  }
}

export class Feeder {
  dropFood(aquarium: Aquarium): void {
    if (random() < 0.03) {
      aquarium.food.push(new Food(new Vector(random(60, 740), 0)));
    }
  }

  clearBottom(aquarium: Aquarium): void {
    const lying: Food[] = [];
    for (const flake of aquarium.food) {
      if (flake.isOnBottom()) lying.push(flake);
    }
    if (lying.length > 5) lying[0].isEaten = true;
  }
}
