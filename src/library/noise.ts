import { tankSeed } from './tank.ts';

/** The same number between 0 and 1, every time, for one corner of a grid. */
function heightAt(column: number, row: number): number {
  let bits = Math.imul(column, 0x27d4eb2d) ^ Math.imul(row, 0x165667b1) ^ Math.imul(tankSeed(), 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

/** From `a` to `b` as `share` goes from 0 to 1, slowly at both ends. */
function blend(a: number, b: number, share: number): number {
  return a + (b - a) * share * share * (3 - 2 * share);
}

/**
 * Smooth randomness, between 0 and 1. Numbers that are near each other give answers that are near each other, so
 * `noise(steps / 100)` wanders where `random()` would jump. Give each fish its own `y`, and it wanders in its own way.
 */
export function noise(x: number, y: number = 0): number {
  const [column, row] = [Math.floor(x), Math.floor(y)];
  const top = blend(heightAt(column, row), heightAt(column + 1, row), x - column);
  const bottom = blend(heightAt(column, row + 1), heightAt(column + 1, row + 1), x - column);
  return blend(top, bottom, y - row);
}
