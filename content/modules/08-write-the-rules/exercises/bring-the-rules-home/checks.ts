import {
  type Check,
  type Failure,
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

function judgeSchool(trial: Trial): Failure | undefined {
  const { order, gap, company } = measureSwimmers(trial);
  const message = order < 0.55 ? 'no-order' : gap < 6 ? 'crowded' : company < 3 ? 'scattered' : undefined;
  const fish = swimmersIn(trial);
  const values = { name: largestSpecies(fish)[0]?.className, order: Math.floor(order * 100) / 100 };
  return message ? { message, values, picture: pictureOfSwimmers(trial, fish) } : undefined;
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
      const failure = judgeSchool(attempt.start());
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
