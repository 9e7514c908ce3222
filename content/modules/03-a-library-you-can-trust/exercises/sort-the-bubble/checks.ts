import { type Check, orderCheck } from 'schooling/checks';

const BODIES = { update: ['pull', 'steer', 'limit', 'move'], draw: ['fill', 'circle'] };
/** The two closing braces look the same, so either may close either method. */
const ENDS = ['update-end', 'draw-end'];

export const checks: Check[] = [
  {
    id: 'methods',
    run(attempt) {
      let open: keyof typeof BODIES | undefined;
      for (const line of attempt.answer<string[]>()) {
        if (line === 'update' || line === 'draw') {
          if (open) return { message: 'not-closed', values: { method: open } };
          open = line;
        } else if (!open) return { message: 'outside' };
        else if (ENDS.includes(line)) open = undefined;
        else if (!BODIES[open].includes(line)) return { message: `not-in-${open}` };
      }
      return undefined;
    },
  },
  orderCheck('update', {
    'pull-too-late': [['pull'], ['steer']],
    'limit-too-early': [['steer'], ['limit']],
    'moves-too-early': [['limit'], ['move']],
  }),
  orderCheck('draw', { 'fill-too-late': [['fill'], ['circle']] }),
];
