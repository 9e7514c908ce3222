import { type Check, formatPoint, isNear } from 'schooling/checks';

const KNOWN = { 'upside-down': { x: 4, y: 2 }, 'whole-way': { x: 400, y: -200 }, swapped: { x: -2, y: 4 } };
const RIGHT = { x: 4, y: -2 };

export const checks: Check[] = [
  {
    id: 'arrives',
    run(attempt) {
      const [fish] = attempt.start().watch();
      if (!fish) return { message: 'no-fish' };
      const { position, velocity } = fish;
      if (!isNear(position, { x: 100, y: 300 })) return { message: 'moved-start' };
      if (Math.hypot(velocity.x - RIGHT.x, velocity.y - RIGHT.y) < 0.08) return undefined;
      const known = Object.entries(KNOWN).find(([, wrong]) => isNear(velocity, wrong))?.[0];
      const end = formatPoint({ x: position.x + 100 * velocity.x, y: position.y + 100 * velocity.y });
      return { message: known ?? 'misses', values: { end, ...(!known && { working: 'working' }) } };
    },
  },
];
