import type { Attempt, Check, Diagram } from 'schooling/checks';

const boxOf = (attempt: Attempt, wanted: string) =>
  attempt.answer<Diagram>().classes.find(({ name }) => name === wanted);
const attributesOf = (attempt: Attempt, name: string) => boxOf(attempt, name)?.attributes ?? [];

export const checks: Check[] = [
  {
    id: 'holds',
    run(attempt) {
      const [flock, fish] = [boxOf(attempt, 'Flock'), boxOf(attempt, 'Fish')];
      if (!flock || !fish) return { message: 'no-class' };
      if (flock.extends === 'Fish' || fish.extends === 'Flock') return { message: 'inherits' };
      const held = flock.attributes.find(({ type }) => /\bFish\b/.test(type));
      if (!held) return { message: 'no-list' };
      if (!/[[<]/.test(held.type)) return { message: 'only-one' };
      return held.link === 'aggregation' || held.link === 'composition' ? undefined : { message: 'only-knows' };
    },
  },
  {
    id: 'strengths',
    run(attempt) {
      for (const name of ['separation', 'alignment', 'cohesion']) {
        const has = (owner: string): boolean =>
          attributesOf(attempt, owner).some((attribute) => attribute.name.toLowerCase().includes(name));
        if (has('Fish') || !has('Flock'))
          return { message: has('Fish') ? 'in-each-fish' : 'no-strength', values: { name } };
      }
      return undefined;
    },
  },
  {
    id: 'knows',
    run(attempt) {
      const back = attributesOf(attempt, 'Fish').find(({ type }) => /\bFlock\b/.test(type));
      if (!back) return { message: 'cannot-reach' };
      return (back.link ?? 'association') === 'association' ? undefined : { message: 'fish-owns-flock' };
    },
  },
];
