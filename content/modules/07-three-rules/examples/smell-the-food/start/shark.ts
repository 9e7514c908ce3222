import { Vector } from 'schooling';

export class Shark {
  position: Vector = new Vector(0, 200);
  range: number = 130;
  smelled: Vector[] = [];

  update(flakes: Vector[]): void {
    this.position = this.position.plus(new Vector(1.5, 0));
  }

  canSmell(flake: Vector): boolean {
    return this.position.distanceTo(flake) < this.range;
  }

  findFood(flakes: Vector[]): Vector[] {
    const found: Vector[] = [];
    for (const flake of flakes) {
      if (this.canSmell(flake)) found.push(flake);
    }
    return found;
  }
}
