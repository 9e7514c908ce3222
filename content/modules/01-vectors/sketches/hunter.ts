import { Fish, random, Vector } from 'schooling';
import { FLOOR } from './scenery';

/** It chases the nearest prey, grows when it eats, and rests after a meal or a long hunt. */
export class Hunter extends Fish {
  restLeft: number = random(0, 200);

  update(neighbours: Fish[]): void {
    if (this.restLeft > 0) this.restLeft--;
    else if (random() < 0.002) this.restLeft = random(100, 220);
    else this.bite();
    super.update(neighbours);
    if (this.position.y > FLOOR)
      this.position = new Vector(this.position.x, FLOOR);
  }

  chase(prey: Fish[]): Vector {
    if (this.restLeft > 0) return this.velocity.times(-0.04);
    const distanceTo = (fish: Fish): number =>
      this.position.distanceTo(fish.position);
    const [nearest] = [...prey].sort(
      (a, b) => distanceTo(a) - distanceTo(b),
    );
    return nearest
      ? nearest.position.minus(this.position).withLength(0.2)
      : Vector.zero;
  }

  private bite(): void {
    const mouth = this.position.plus(
      this.velocity.withLength(this.size / 2),
    );
    const meal = this.foes.find(
      ({ position }) => position.distanceTo(mouth) < 11,
    );
    if (!meal || !this.aquarium.remove(meal)) return;
    this.size = Math.min(this.size + 3, 78);
    this.restLeft = random(200, 380);
  }
}
