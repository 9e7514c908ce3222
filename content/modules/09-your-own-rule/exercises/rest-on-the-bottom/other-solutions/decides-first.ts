import { Fish, random, slider, Vector } from 'schooling';

export class SleepyFish extends Fish {
  restLeft: number = 0;

  update(neighbours: Fish[]): void {
    const most = slider('How many', 0, 20, 5);
    const chance = slider('How often', 0, 0.01, 0.001);
    const steps = slider('How long', 200, 600, 300);
    const mayRest = this.restLeft <= 0 && this.countResting() < most;
    if (mayRest && random() < chance)
      this.restLeft = random(0.8, 1.2) * steps;
    if (this.restLeft-- > 0) this.lieDown();
    else super.update(neighbours);
  }

  // Sinks to the bottom, and lies still there.
  lieDown(): void {
    const y = Math.min(this.position.y + 3, this.aquarium.height - 8);
    this.position = new Vector(this.position.x, y);
    this.velocity = new Vector(this.velocity.x, 0);
  }

  countResting(): number {
    let count = 0;
    for (const fish of this.flock.fish) {
      if (fish instanceof SleepyFish && fish.restLeft > 0) count++;
    }
    return count;
  }
}
