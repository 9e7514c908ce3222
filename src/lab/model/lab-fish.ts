import { type Fish, type Food, Vector } from '../../library/index.ts';
import { PortableFish } from '../../settings/portable.ts';
import type { Lure } from './moment.ts';

/** Food is smelt, so it is found from further off than fish are seen, and from behind. */
const SMELL = 160;

/** How far the pointer is felt: the same share of any tank. */
export function reachOf({ kind }: Lure, { width, height }: { width: number; height: number }): number {
  return Math.min(width, height) * (kind === 'attract' ? 0.5 : 0.22);
}

/** A fish that also minds food and the pointer. With neither in the tank, it swims as on the command line. */
export class LabFish extends PortableFish {
  lure: Lure | undefined;

  override update(neighbours: Fish[]): void {
    const meal = this.nearestFood();
    if (meal && meal.offset.length() < this.size / 2 + this.velocity.length()) this.aquarium.remove(meal.flake);
    super.update(neighbours);
  }

  override steer(neighbours: Fish[]): Vector {
    return super.steer(neighbours).plus(this.seekFood()).plus(this.mindPointer());
  }

  seekFood(): Vector {
    const meal = this.nearestFood();
    return meal ? meal.offset.withLength(this.flock.maxSpeed).minus(this.velocity).times(0.15) : Vector.zero;
  }

  mindPointer(): Vector {
    if (!this.lure) return Vector.zero;
    const offset = this.aquarium.offset(this.position, new Vector(this.lure.x, this.lure.y));
    const nearness = 1 - offset.length() / reachOf(this.lure, this.aquarium);
    if (nearness <= 0) return Vector.zero;
    return offset.withLength(this.flock.maxSpeed * (this.lure.kind === 'attract' ? 0.08 : -0.6 * nearness));
  }

  private nearestFood(): { flake: Food; offset: Vector } | undefined {
    if (this.flock.role === 'hunter') return undefined;
    let nearest: { flake: Food; offset: Vector } | undefined;
    for (const flake of this.aquarium.food) {
      const offset = this.aquarium.offset(this.position, flake.position);
      if (offset.length() < (nearest?.offset.length() ?? SMELL)) nearest = { flake, offset };
    }
    return nearest;
  }
}
