import type { Attempt, Check, Diagram } from 'schooling/checks';

const SHARED = ['position', 'velocity', 'update', 'draw'];
const SPECIAL = { flee: 'PreyFish', eaten: 'HunterFish', grow: 'HunterFish' };

const classesIn = (attempt: Attempt): Diagram['classes'] => attempt.answer<Diagram>().classes;

/** The names of the classes that have a member. */
function holdersOf(attempt: Attempt, member: string): string[] {
  return classesIn(attempt)
    .filter(({ attributes, methods }) => [...attributes, ...methods].some(({ name }) => name.toLowerCase() === member))
    .map(({ name }) => name);
}

export const checks: Check[] = [
  {
    id: 'classes',
    run(attempt) {
      for (const name of ['Fish', 'PreyFish', 'HunterFish']) {
        const box = classesIn(attempt).find((one) => one.name === name);
        if (!box) return { message: 'no-class', values: { name } };
        if (name === 'HunterFish' && box.extends === 'PreyFish') return { message: 'hunter-is-prey' };
        if (name !== 'Fish' && box.extends !== 'Fish') return { message: 'not-a-fish', values: { name } };
      }
      return undefined;
    },
  },
  {
    id: 'shared',
    run(attempt) {
      for (const member of SHARED) {
        const holders = holdersOf(attempt, member);
        const name = holders.find((holder) => holder !== 'Fish');
        if (holders.length === 0 || name)
          return { message: name ? 'written-twice' : 'missing', values: { member, name } };
      }
      return undefined;
    },
  },
  {
    id: 'special',
    run(attempt) {
      for (const [member, name] of Object.entries(SPECIAL)) {
        const holders = holdersOf(attempt, member);
        if (holders.join() === name) continue;
        return {
          message: holders.length === 0 ? 'missing' : holders.includes('Fish') ? 'too-high' : 'wrong-class',
          values: { member, name },
        };
      }
      return undefined;
    },
  },
];
