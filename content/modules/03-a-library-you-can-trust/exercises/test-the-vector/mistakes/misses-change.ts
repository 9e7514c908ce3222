import { expectNumber, expectVector } from './expect';
import { Vector } from './vector';

export function testVector(): void {
  const sum = new Vector(1, 2).plus(new Vector(3, 5));
  expectVector('plus adds', sum, 4, 7);

  expectNumber('length', new Vector(3, 4).length(), 5);

  const a = new Vector(3, 4);
  expectVector('minus', a.minus(new Vector(1, 1)), 2, 3);
  expectVector('normalized', a.normalized(), 0.6, 0.8);
  expectVector('zero', new Vector(0, 0).normalized(), 0, 0);
  expectVector('limited, long', a.limited(2.5), 1.5, 2);
  expectVector('limited, short', a.limited(10), 3, 4);
}
