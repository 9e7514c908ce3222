import type { Attempt, Check, Diagram, Failure } from 'schooling/checks';

const SHARED = ['position', 'velocity', 'update', 'draw'];
const SPECIAL = { flee: 'PreyFish', eaten: 'HunterFish', grow: 'HunterFish' };

const classesIn = (attempt: Attempt): Diagram['classes'] => attempt.answer<Diagram>().classes;

/** The names of the classes that have a member. */
function holdersOf(attempt: Attempt, member: string): string[] {
  return classesIn(attempt)
    .filter(({ attributes, methods }) => [...attributes, ...methods].some(({ name }) => name.toLowerCase() === member))
    .map(({ name }) => name);
}

/** Something that a fish has, listed as something that it does, or the other way round. */
function findMisfiled(attempt: Attempt): Failure | undefined {
  const named = (members: { name: string }[], names: string[]): string | undefined =>
    members.find(({ name }) => names.includes(name.toLowerCase()))?.name;
  for (const { attributes, methods } of classesIn(attempt)) {
    const had = named(methods, ['position', 'velocity', 'eaten']);
    const done = named(attributes, ['update', 'draw', 'flee', 'grow']);
    if (had || done)
      return { message: had ? 'should-be-attribute' : 'should-be-method', values: { member: had ?? done } };
  }
  return undefined;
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
      return findMisfiled(attempt);
    },
  },
];
