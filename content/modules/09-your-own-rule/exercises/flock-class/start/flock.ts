import { Pen } from 'schooling';
import { Fish } from './fish';

export class Flock {
  fish: Fish[] = []; // @aggregation
  colour: string;
  separation: number = 0.05;
  alignment: number = 0.1;
  cohesion: number = 0.002;

  constructor(count: number, colour: string) {
    this.colour = colour;
    // Make the fish here.
  }

  update(): void {
    // Update every fish.
  }

  draw(p: Pen): void {
    // Draw every fish.
  }
}
