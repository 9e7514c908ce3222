import { Pen } from 'schooling';
import { Fish } from './fish';

export class Aquarium {
  fish: Fish[] = [];

  add(fish: Fish): void {
    this.fish.push(fish);
  }

  update(): void {
    for (let i = this.fish.length - 1; i >= 0; i--) {
      this.fish[i].update();
    }
  }

  draw(p: Pen): void {
    for (const fish of this.fish) {
      fish.draw(p);
    }
  }
}
