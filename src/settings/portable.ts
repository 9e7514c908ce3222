import { Fish, radians, Vector } from '../library/index.ts';

/*
 * Browsers and Node disagree in the last digit of sin and cos, and a school turns that digit into another run within
 * a few hundred steps. Sums, products and square roots are the same everywhere. So a run from settings rounds
 * whatever came from sin or cos, and one file gives one result.
 */

const GRAIN = 2 ** 32;

export function settled(value: number): number {
  return Math.round(value * GRAIN) / GRAIN;
}

export class PortableFish extends Fish {
  override limitTurn(wanted: Vector): Vector {
    const turn = this.velocity.angleTo(wanted);
    const sharpest = radians(this.flock.maxTurn);
    if (Math.abs(turn) <= sharpest) return wanted;
    const [cos, sin] = [settled(Math.cos(sharpest)), Math.sign(turn) * settled(Math.sin(sharpest))];
    const { x, y } = this.velocity;
    return new Vector(x * cos - y * sin, x * sin + y * cos).withLength(wanted.length());
  }
}
