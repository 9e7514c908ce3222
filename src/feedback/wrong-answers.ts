import type { Point } from '../runner/protocol.ts';
import { isFinitePoint, isVector } from '../runner/worker/describe.ts';

/** Equal but for rounding, so that the order of a calculation never matters. */
export function isNear(a: Point, b: Point): boolean {
  return Math.hypot(a.x - b.x, a.y - b.y) <= 1e-9 + 1e-6 * Math.hypot(b.x, b.y);
}

/** Equal but for rounding. All answers that are not finite count as one. */
export function isSameAnswer(given: unknown, wanted: unknown): boolean {
  if (typeof wanted === 'number')
    return typeof given === 'number' && isSameAnswer({ x: given, y: 0 }, { x: wanted, y: 0 });
  if (!isVector(wanted)) return given === wanted;
  return isVector(given) && (isFinitePoint(wanted) ? isNear(given, wanted) : !isFinitePoint(given));
}

/** The key of the first mistake that answers as the student does in every case. */
export function knownMistake<Case, Result>(
  cases: Case[],
  student: (one: Case) => Result,
  mistakes: Record<string, ((one: Case) => Result) | ((one: Case) => Result)[]>,
  alike: (given: Result, wanted: Result) => boolean,
): string | undefined {
  const answers = cases.map((one) => ({ one, given: student(one) }));
  return Object.entries(mistakes).find(([, formulas]) =>
    [formulas].flat().some((formula) => answers.every(({ one, given }) => alike(given, formula(one)))),
  )?.[0];
}
