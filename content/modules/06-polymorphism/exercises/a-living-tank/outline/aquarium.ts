import { Pen } from 'schooling';
import { Fish } from './fish';

export class Aquarium {
  fish: Fish[] = [];

  add(fish: Fish): void {
    this.fish.push(fish);
  }

  update(): void {
    for (const fish of this.fish) {
      fish.update(this.fish);
    }
  }

  draw(p: Pen): void {
    for (const fish of this.fish) {
      fish.draw(p);
    }
  }
}
