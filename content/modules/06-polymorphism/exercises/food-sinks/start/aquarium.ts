import { Pen } from 'schooling';
import { Fish } from './fish';
import { Feeder, Food } from './food';

export class Aquarium {
  fish: Fish[] = [];
  food: Food[] = [];
  feeder: Feeder = new Feeder();

  add(fish: Fish): void {
    this.fish.push(fish);
  }

  update(): void {
    for (const fish of this.fish) {
      fish.update(this);
    }
    this.feeder.dropFood(this);
    for (const flake of this.food) {
      flake.update();
    }
    this.feeder.clearBottom(this);
    // A short way to keep only those that are not eaten.
    this.fish = this.fish.filter((fish) => !fish.isEaten);
    this.food = this.food.filter((flake) => !flake.isEaten);
  }

  draw(p: Pen): void {
    for (const flake of this.food) {
      flake.draw(p);
    }
    for (const fish of this.fish) {
      fish.draw(p);
    }
  }
}
