import {
  type Attempt,
  type Check,
  type FishTrace,
  findUnseen,
  lineageIn,
  looksAlike,
  looksByClass,
  swimmersIn,
  swimsCheck,
} from 'schooling/checks';

/** One fish of each class that has a superclass. */
function speciesIn(attempt: Attempt): FishTrace[] {
  const fish = swimmersIn(attempt.start()).filter(({ className }) => lineageIn(attempt, className).length > 1);
  return [...new Map(fish.map((one) => [one.className, one])).values()];
}

export const checks: Check[] = [
  swimsCheck,
  {
    id: 'species',
    run(attempt) {
      const [first, second] = speciesIn(attempt);
      return second
        ? undefined
        : { message: first ? 'one-subclass' : 'no-subclass', values: { name: first?.className } };
    },
  },
  {
    id: 'differ',
    needsEarlier: true,
    run(attempt) {
      const looks = looksByClass(attempt.film());
      const [first, ...others] = speciesIn(attempt).map(({ className }) => className);
      const isDifferent = others.some((name) => !looksAlike(looks.get(name) ?? [], looks.get(first ?? '') ?? []));
      return isDifferent
        ? findUnseen(attempt.start())
        : { message: 'look-alike', values: { first, second: others[0] } };
    },
  },
];
