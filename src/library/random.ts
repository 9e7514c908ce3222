import { Vector } from './vector.ts';

/** Random numbers that can be had again: the same seed always gives the same numbers. */
export class Random {
  private state: number;

  constructor(seed: number = 1) {
    this.state = seed >>> 0;
  }

  /** A number from 0 up to, but not including, 1. */
  next(): number {
    // Mulberry32. Whole-number maths gives the same result on every machine.
    this.state = (this.state + 0x6d2b79f5) >>> 0;
    let bits = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  }

  /** A number from `min` up to, but not including, `max`. */
  between(min: number, max: number): number {
    return min + this.next() * (max - min);
  }

  /** A vector of length 1 that may point any way. */
  direction(): Vector {
    return Vector.fromAngle(this.between(0, 2 * Math.PI));
  }
}

/**
 * A random number, as in p5: `random()` is below 1, `random(10)` below 10, and `random(2, 5)` from 2 to 5.
 * In a tank it is seeded, so a restart gives the same numbers again.
 */
export function random(from: number = 1, to?: number): number {
  return to === undefined ? Math.random() * from : from + Math.random() * (to - from);
}
