import { answerChecks, type Check, drawable, type Point } from 'schooling/checks';

const stores = answerChecks<Point>({
  ask(attempt) {
    const Theirs = attempt.exported<new (x: number, y: number) => Partial<Point>>('vector.ts', 'Vector');
    return (given) => {
      const made = new Theirs(given.x, given.y);
      // A second object must not disturb the first.
      new Theirs(0, 0);
      return made.x === undefined ? undefined : made.y === undefined ? made.x : { x: made.x, y: made.y };
    };
  },
  expected: (given) => given,
  mistakes: {
    forgets: () => undefined,
    'only-x': ({ x }) => x,
    swapped: ({ x, y }) => ({ x: y, y: x }),
    'x-twice': ({ x }) => ({ x, y: x }),
    fixed: [() => ({ x: 0, y: 0 }), () => ({ x: 4, y: 1 })],
  },
  groups: {
    stores: [
      { x: 3, y: 4 },
      { x: -2, y: 0.5 },
      { x: 0, y: -7 },
    ],
  },
  picture: (given, yours) => ({
    fish: [],
    arrows: [
      { role: 'expected', vector: given },
      ...(drawable(yours) ? [{ role: 'yours' as const, vector: drawable(yours) }] : []),
    ],
  }),
});

export const checks: Check[] = [
  ...stores,
  {
    id: 'declares',
    needsEarlier: true,
    run(attempt) {
      const declared = attempt.attributes('Vector').map(({ name }) => name);
      const name = ['x', 'y'].find((wanted) => !declared.includes(wanted));
      return name ? { message: 'not-declared', values: { name } } : undefined;
    },
  },
];
