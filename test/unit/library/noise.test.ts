import fc from 'fast-check';
import { expect, it } from 'vitest';
import { noise } from '../../../src/library/index.ts';

const place = fc.double({ min: -1000, max: 1000, noNaN: true });

it('is between 0 and 1, and changes little over a short way', () => {
  const isSmooth = (x, y) => {
    expect(noise(x, y)).toBeGreaterThanOrEqual(0);
    expect(noise(x, y)).toBeLessThanOrEqual(1);
    expect(Math.abs(noise(x + 0.01, y - 0.01) - noise(x, y))).toBeLessThan(0.031);
  };
  fc.assert(fc.property(place, place, isSmooth), { seed: 16 });
});

it('uses its whole range, and differs from row to row', () => {
  const row = (y) => Array.from({ length: 200 }, (_, x) => noise(x, y));
  expect([Math.min(...row(0)) < 0.05, Math.max(...row(0)) > 0.95]).toEqual([true, true]);
  expect(row(1).filter((value, x) => value === row(0)[x])).toEqual([]);
});
