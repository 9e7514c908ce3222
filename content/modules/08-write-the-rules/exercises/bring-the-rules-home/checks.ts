import {
  type Check,
  type Failure,
  Film,
  type FishTrace,
  findDrowning,
  largestSpecies,
  measureSwimmers,
  pictureOfSwimmers,
  swimmersIn,
  swimsCheck,
  type Trial,
} from 'schooling/checks';
import { findMissingRule, findStrayRule } from './rules.ts';

function judgeSchool(run: Trial | Film): Failure | undefined {
  const { order, gap, company } = measureSwimmers(run);
  const message = order < 0.55 ? 'no-order' : gap < 6 ? 'crowded' : company < 3 ? 'scattered' : undefined;
  const [fish, size] = run instanceof Film ? [run.swimmersAt(900), run.at(900)] : [swimmersIn(run), run.size];
  const values = { name: largestSpecies(fish)[0]?.className, order: Math.floor(order * 100) / 100 };
  return message
    ? { message, values, picture: pictureOfSwimmers({ size: { width: size.width, height: size.height } }, fish) }
    : undefined;
}

/** The attribute that the rules are meant to read is never filled. */
function findEmptyLists(trial: Trial): Failure | undefined {
  const crowd = largestSpecies(swimmersIn(trial.step(30)));
  const isEmpty = ({ fields }: FishTrace): boolean =>
    fields.some(
      ({ name, value }) => name === 'neighbours' && typeof value === 'object' && 'items' in value && value.items === 0,
    );
  return crowd.every(isEmpty) ? { message: 'empty-lists' } : undefined;
}

export const checks: Check[] = [
  swimsCheck,
  {
    id: 'school',
    needsEarlier: true,
    run(attempt) {
      const count = largestSpecies(swimmersIn(attempt.start())).length;
      if (count < 20) return { message: 'too-few', values: { count } };
      const failure = judgeSchool(attempt.film());
      if (!failure) return undefined;
      const cause = findEmptyLists(attempt.start()) ?? findDrowning(attempt) ?? findStrayRule(attempt);
      if (cause) return { ...failure, ...cause };
      // One unlucky start must not fail a good school.
      const isNearMiss = Number(failure.values?.order) > 0.35;
      if (isNearMiss && [2, 3].some((seed) => !judgeSchool(attempt.start({ seed })))) return undefined;
      return { ...failure, ...findMissingRule(attempt) };
    },
  },
  {
    id: 'rules',
    needsEarlier: true,
    run: (attempt) => findMissingRule(attempt) ?? findStrayRule(attempt),
  },
];
