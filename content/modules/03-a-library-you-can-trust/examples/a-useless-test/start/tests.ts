import { expectVector } from './expect';
import { Vector } from './vector';

export function testVector(): void {
  const answer = new Vector(2, 2).times(2);
  expectVector('times doubles', answer, 4, 4);
}
