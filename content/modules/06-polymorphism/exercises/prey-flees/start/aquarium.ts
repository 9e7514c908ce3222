import { Pen } from 'schooling';
import { Fish } from './fish';

export class Aquarium {
  fish: Fish[] = [];

  add(fish: Fish): void {
    this.fish.push(fish);
  }

  update(): void {
    for (const fish of this.fish) {
      fish.update(this);
    }
    // Only when all have had their turn are the eaten ones taken out.
    const survivors: Fish[] = [];
    for (const fish of this.fish) {
      if (!fish.isEaten) survivors.push(fish);
    }
    this.fish = survivors;
  }

  draw(p: Pen): void {
    for (const fish of this.fish) {
      fish.draw(p);
    }
  }
}
