import { Fish, Vector } from 'schooling';

// 1 when all the fish swim the same way.
// Near 0 when they swim every way.
export function orderOf(school: Fish[]): number {
  return 0;
}
