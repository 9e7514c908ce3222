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
    const fish = new Fish(this);
    for (let i = 0; i < count; i++) {
      this.fish.push(fish);
    }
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
