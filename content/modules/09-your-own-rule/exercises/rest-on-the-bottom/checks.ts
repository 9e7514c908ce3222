import type { Attempt, Check } from 'schooling/checks';

type Seen = { most: number; rests: number[]; steps: number };

/** Up to twenty seconds with the sliders at these values: the most fish that lay still at once, and how long finished rests were. */
function watch(
  attempt: Attempt,
  values: [most: number, chance: number, steps: number],
  isEnough: (seen: Seen) => boolean = () => false,
): Seen {
  const declared = attempt.start().step().sliders;
  const trial = attempt.start({
    sliders: Object.fromEntries(
      declared.slice(0, 3).map(({ label, start }, index) => [label, { value: values[index] ?? start, start }]),
    ),
  });
  const school = trial.aquarium.fish;
  const lain = school.map(() => 0);
  const rests: number[] = [];
  let most = 0;
  let steps = 0;
  for (; steps < 1200 && !isEnough({ most, rests, steps }); steps++) {
    const before = school.map(({ position }) => position);
    trial.step();
    for (const [index, { position }] of school.entries()) {
      const isLying = position.y > trial.aquarium.height - 30 && position.distanceTo(before[index] ?? position) < 0.3;
      if (!isLying && lain[index]) rests.push(lain[index]);
      lain[index] = isLying ? (lain[index] ?? 0) + 1 : 0;
    }
    most = Math.max(most, lain.filter(Boolean).length);
  }
  return { most, rests, steps };
}

export const checks: Check[] = [
  {
    id: 'rests',
    run(attempt) {
      const { most, rests } = watch(attempt, [5, 0.005, 300], (seen) => seen.rests.length > 0);
      return most === 0 ? { message: 'nobody-rests' } : rests.length === 0 ? { message: 'never-wakes' } : undefined;
    },
  },
  {
    id: 'many',
    needsEarlier: true,
    run(attempt) {
      const count = watch(
        attempt,
        [3, 0.01, 400],
        ({ most, rests }) => most > 3 || (most === 3 && rests.length >= 3),
      ).most;
      if (count === 0) return { message: 'nobody-rests' };
      return count > 3 || count < 2
        ? { message: count > 3 ? 'too-many' : 'too-few', values: { most: 3, count } }
        : undefined;
    },
  },
  {
    id: 'often',
    needsEarlier: true,
    run: (attempt) =>
      watch(attempt, [5, 0, 300], ({ most, steps }) => most > 0 || steps === 600).most > 0
        ? { message: 'ignores-chance' }
        : undefined,
  },
  {
    id: 'long',
    needsEarlier: true,
    run(attempt) {
      const short = Math.max(...watch(attempt, [5, 0.01, 200], ({ rests }) => rests.length >= 5).rests);
      const isLonger = ({ rests }: Seen): boolean => Math.max(...rests) > short + 150;
      return isLonger(watch(attempt, [5, 0.01, 600], isLonger)) ? undefined : { message: 'ignores-length' };
    },
  },
];
