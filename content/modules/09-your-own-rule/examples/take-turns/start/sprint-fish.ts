import { Fish, random } from 'schooling';

export class SprintFish extends Fish {
  sprintLeft: number = 0;

  update(neighbours: Fish[]): void {
    super.update(neighbours);
    if (this.sprintLeft > 0) {
      this.sprintLeft = this.sprintLeft - 1;
      this.swim();
    } else if (random() < 0.02) {
      this.sprintLeft = 60;
    }
    this.size = 20 + this.sprintLeft / 2;
  }

  countSprinting(): number {
    let count = 0;
    for (const fish of this.flock.fish) {
      if (fish instanceof SprintFish && fish.sprintLeft > 0) {
        count++;
      }
    }
    return count;
  }
}
