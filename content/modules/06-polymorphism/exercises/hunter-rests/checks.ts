import { Vector } from 'schooling';
import type { Attempt, Check } from 'schooling/checks';
import { pondWith } from '../prey-flees/pond.ts';

const STEPS = 5 * 60 * 60;

type Rhythm = { pauses: number[]; swims: number[]; isAbrupt: boolean };

let watched: Rhythm | undefined;

function rhythmOf(attempt: Attempt): Rhythm {
  watched ??= watch(attempt);
  return watched;
}

/** The lengths of the hunter's pauses, and of the swims between them. One prey fish is always ahead of it. */
function watch(attempt: Attempt): Rhythm {
  const { me, pond } = pondWith(attempt, 'hunter', { prey: [[100, 0]] });
  let record = '';
  for (let step = 0; step < STEPS; step++) {
    const { position } = me;
    if (pond.fish[1]) pond.fish[1].position = position.plus(Vector.fromAngle(me.velocity.heading(), 100));
    me.update(pond);
    const speed = me.position.distanceTo(position);
    record += speed < 0.05 ? '.' : speed > 1 ? '>' : '-';
    attempt.sayBusy();
  }
  const lengths = (pattern: RegExp): number[] => (record.match(pattern) ?? []).map(({ length }) => length);
  return { pauses: lengths(/\.+/g), swims: lengths(/[->]+/g), isAbrupt: record.includes('>.') };
}

export const checks: Check[] = [
  {
    id: 'rests',
    run(attempt) {
      const { pauses, isAbrupt } = rhythmOf(attempt);
      const steps = Math.max(...pauses);
      // A hunter that turns round is still for a moment too, but it slows down first.
      return pauses.length === 0 || (steps < 25 && !isAbrupt)
        ? { message: 'never-rests' }
        : steps < 25
          ? { message: 'flickers', values: { steps } }
          : undefined;
    },
  },
  {
    id: 'wakes',
    needsEarlier: true,
    run(attempt) {
      const { pauses } = rhythmOf(attempt);
      const resting = pauses.reduce((sum, pause) => sum + pause);
      if (resting / pauses.length > 320) return { message: 'never-wakes' };
      return resting > 0.5 * STEPS
        ? { message: 'lazy', values: { percent: Math.round((100 * resting) / STEPS) } }
        : undefined;
    },
  },
  {
    id: 'random',
    needsEarlier: true,
    run(attempt) {
      const between = rhythmOf(attempt).swims.slice(1, -1);
      return between.length > 2 && new Set(between).size === 1 ? { message: 'clockwork' } : undefined;
    },
  },
];
