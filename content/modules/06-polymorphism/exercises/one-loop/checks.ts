import { type Pen, Vector } from 'schooling';
import { type Attempt, type Check, shapesOf } from 'schooling/checks';

interface Aquarium {
  fish: unknown[];
  add(fish: unknown): void;
  update(): void;
  draw(p: Pen): void;
}

/** An aquarium with three fish of a species that the student has never seen. They count their calls. */
function withSpies(attempt: Attempt) {
  const Fish = attempt.exported<new (position: Vector, velocity: Vector, size: number, colour: string) => object>(
    'fish.ts',
    'Fish',
  );
  class Spy extends Fish {
    calls = { update: 0, draw: 0 };
    hadPen = true;
    update(): void {
      this.calls.update++;
    }
    draw(p: Pen | undefined): void {
      this.calls.draw++;
      this.hadPen = p !== undefined;
    }
  }
  const aquarium = new (attempt.exported<new () => Aquarium>('aquarium.ts', 'Aquarium'))();
  const spies = [1, 2, 3].map(() => new Spy(Vector.zero, Vector.zero, 24, 'gold'));
  for (const spy of spies) aquarium.add(spy);
  return { aquarium, spies };
}

function callsEach(method: 'update' | 'draw'): Check {
  return {
    id: method,
    needsEarlier: true,
    run(attempt) {
      const { aquarium, spies } = withSpies(attempt);
      const step = (): unknown => (method === 'draw' ? shapesOf(aquarium) : aquarium.update());
      step();
      const other = method === 'draw' ? 'update' : 'draw';
      const counts = spies.map(({ calls }) => calls[method]).join(', ');
      if (spies.some(({ calls }) => calls[other] > 0)) return { message: 'calls-the-other', values: { method, other } };
      if (counts === '1, 1, 1') {
        if (spies.some(({ hadPen }) => !hadPen)) return { message: 'no-pen' };
        step();
        return spies.some(({ calls }) => calls[method] < 2)
          ? { message: 'first-step-only', values: { method } }
          : undefined;
      }
      return {
        message: { '0, 0, 0': 'never-called', '1, 0, 0': 'first-only' }[counts] ?? 'wrong-count',
        values: { method, counts },
      };
    },
  };
}

export const checks: Check[] = [
  {
    id: 'add',
    run(attempt) {
      const { aquarium, spies } = withSpies(attempt);
      const count = aquarium.fish.length;
      if (count === 3 && !spies.every((spy) => aquarium.fish.includes(spy))) return { message: 'other-objects' };
      if (count !== 3) return { message: 'not-added', values: { count } };
      return withSpies(attempt).aquarium.fish.length === 3
        ? undefined
        : { message: 'shares-with-others', values: { className: 'Aquarium' } };
    },
  },
  callsEach('update'),
  callsEach('draw'),
];
