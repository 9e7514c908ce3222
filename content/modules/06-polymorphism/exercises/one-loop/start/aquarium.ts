import { Pen } from 'schooling';
import { Fish } from './fish';

export class Aquarium {
  fish: Fish[] = [];

  add(fish: Fish): void {
    // Put it in the list.
  }

  update(): void {
    // Update every fish.
  }

  draw(p: Pen): void {
    // Draw every fish.
  }
}
