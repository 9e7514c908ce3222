import { Fish, type Species, Vector } from '../library/index.ts';

/** A place that prey steers away from, by `push` at its centre and by nothing at `reach`. A negative push lures. */
export interface Stir {
  x: number;
  y: number;
  reach: number;
  push: number;
}

/** The kernel's pointer rule as a library fish, for machines that cannot run the kernel. */
export function stirredBy(currentStir: () => Stir | undefined): Species {
  return class PointerFish extends Fish {
    override steer(neighbours: Fish[]): Vector {
      const steering = super.steer(neighbours);
      const stir = currentStir();
      if (!stir || this.flock.role === 'hunter') return steering;
      const away = this.aquarium.offset(new Vector(stir.x, stir.y), this.position);
      const nearness = 1 - away.length() / stir.reach;
      return nearness > 0 ? steering.plus(away.withLength(nearness * stir.push)) : steering;
    }
  };
}
