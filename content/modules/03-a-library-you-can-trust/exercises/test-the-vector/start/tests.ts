import { expectNumber, expectVector } from './expect';
import { Vector } from './vector';

export function testVector(): void {
  const sum = new Vector(1, 2).plus(new Vector(3, 5));
  expectVector('plus adds', sum, 4, 7);

  expectNumber('length', new Vector(3, 4).length(), 5);

  // Your tests go here.
}
