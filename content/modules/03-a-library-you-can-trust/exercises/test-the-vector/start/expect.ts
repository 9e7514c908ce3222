import { Vector } from './vector';

export const results: {
  name: string;
  passed: boolean;
  got: number[];
  expected: number[];
}[] = [];

// Computers round, so two numbers count as equal when they are very close.
function isClose(a: number, b: number): boolean {
  return Math.abs(a - b) < 0.001;
}

export function expectNumber(
  name: string,
  got: number,
  expected: number,
): void {
  results.push({
    name,
    passed: isClose(got, expected),
    got: [got],
    expected: [expected],
  });
}

export function expectVector(
  name: string,
  got: Vector,
  x: number,
  y: number,
): void {
  results.push({
    name,
    passed: isClose(got.x, x) && isClose(got.y, y),
    got: [got.x, got.y],
    expected: [x, y],
  });
}
