import { madeWhen } from 'schooling/checks';

export const checks = madeWhen((attempt) => {
  const flags = attempt
    .start()
    .draw()
    .filter(({ kind }) => kind === 'triangle');
  return new Set(flags.map(({ colour }) => colour)).size === 2;
});
