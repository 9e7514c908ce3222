import { Fish } from 'schooling';

export function orderOf(school: Fish[]): number {
  let x = 0;
  let y = 0;
  for (const { velocity } of school) {
    const speed = Math.hypot(velocity.x, velocity.y);
    if (speed === 0) continue;
    x += velocity.x / speed / school.length;
    y += velocity.y / speed / school.length;
  }
  return Math.hypot(x, y);
}
