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
    return false;
  }

  update(): void {
    // Sink, unless on the bottom.
  }

  draw(p: Pen): void {
    p.noStroke();
    p.fill('wheat');
    p.circle(this.position.x, this.position.y, 10);
  }
}

export class Feeder {
  dropFood(aquarium: Aquarium): void {
    // Now and then, add a flake to aquarium.food.
  }

  clearBottom(aquarium: Aquarium): void {
    // Mark a flake as eaten if too many lie on the bottom.
  }
}
