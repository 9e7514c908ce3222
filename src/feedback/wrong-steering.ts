import { Vector } from '../library/index.ts';
import { isFinitePoint } from '../runner/worker/describe.ts';
import type { Failure } from './failure.ts';
import { isNear, isSameAnswer as isSame, knownMistake } from './wrong-answers.ts';

type Rule<Case> = (one: Case) => Vector;
type Mistakes<Case> = Record<string, Rule<Case> | Rule<Case>[]>;

const pointsAlike = (a: Vector, b: Vector): boolean => isSame(a.normalized(), b.normalized());

/** The known mistake that steers as the student's rule does in all the cases. */
export function diagnose<Case>(
  { expected, mistakes }: { expected: Rule<Case>; mistakes: Mistakes<Case> },
  cases: Case[],
  rule: Rule<Case>,
): Failure | undefined {
  const exact = knownMistake(cases, rule, { ...mistakes, 'always-zero': () => Vector.zero }, isSame);
  // Mistakes come in pairs. If only the directions fit, the length is wrong too, but the direction matters first.
  const message = exact ?? knownMistake(cases, rule, { '': expected, ...mistakes }, pointsAlike);
  return message ? { message } : undefined;
}

/** For a fish with no one around. */
export function diagnoseAlone<Case>(mistakes: Record<string, Rule<Case>>, alone: Case, answer: Vector): Failure {
  const known = Object.entries(mistakes).find(([, formula]) => isSame(answer, formula(alone)));
  return { message: known?.[0] ?? (isFinitePoint(answer) ? 'steers-when-alone' : 'not-a-number-alone') };
}

export function describeDifference(answer: Vector, expected: Vector): Failure {
  if (!isFinitePoint(answer)) return { message: 'not-a-number' };
  if (isNear(expected, Vector.zero)) return { message: 'should-be-zero' };
  if (isNear(answer, Vector.zero)) return { message: 'should-not-be-zero' };
  if (!pointsAlike(answer, expected)) return { message: 'wrong-direction' };
  const ratio = answer.length() / expected.length();
  return ratio > 1
    ? { message: 'too-long', values: { ratio } }
    : { message: 'too-short', values: { ratio: 1 / ratio } };
}
