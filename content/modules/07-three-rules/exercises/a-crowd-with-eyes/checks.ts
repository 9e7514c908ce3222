import { type Check, largestSpecies, swimmersIn, swimsCheck } from 'schooling/checks';

export const checks: Check[] = [
  swimsCheck,
  {
    id: 'crowd',
    run(attempt) {
      const count = largestSpecies(swimmersIn(attempt.start())).length;
      return count >= 30 ? undefined : { message: 'too-few', values: { count } };
    },
  },
  {
    id: 'eyes',
    run(attempt) {
      const crowd = largestSpecies(swimmersIn(attempt.start().step(60)));
      if (crowd.every(({ neighbours }) => neighbours.length === 0)) return { message: 'blind' };
      if (crowd.some(({ id, neighbours }) => neighbours.includes(id))) return { message: 'sees-itself' };
      return crowd.every(({ neighbours }) => new Set(neighbours).size >= crowd.length - 1)
        ? { message: 'sees-all' }
        : undefined;
    },
  },
];
