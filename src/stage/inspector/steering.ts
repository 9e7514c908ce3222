import { ruleWords } from '../../i18n/rules.ts';
import { Vector } from '../../library/vector.ts';
import type { FishTrace, ReturnedVector } from '../../runner/trace.ts';
import { vectorOf } from '../kit/geometry.ts';

export interface Returned extends ReturnedVector {
  vector: Vector;
  ink: string;
}

const OWN_INKS = ['own-1', 'own-2', 'own-3'];
const LIBRARY_INKS = new Map([
  ['flee', 'danger'],
  ['chase', 'danger'],
  ['steer', 'plain'],
  ['turnAtEdge', 'quiet'],
  ['avoidObstacles', 'quiet'],
  ['limitTurn', 'quiet'],
  ['limitSpeed', 'quiet'],
]);

/** What a fish's methods returned, each in its rule's colour. A rule of the student's own takes the next free one. */
export function returnedBy({ returned }: FishTrace): Returned[] {
  const known = (method: string): string | undefined =>
    Object.hasOwn(ruleWords, method) ? method : LIBRARY_INKS.get(method);
  const own = [
    ...new Set(returned.filter(({ method, isTerm }) => isTerm && !known(method)).map(({ method }) => method)),
  ];
  return returned.map((call) => ({
    ...call,
    vector: vectorOf(call.vector),
    ink: known(call.method) ?? OWN_INKS[own.indexOf(call.method) % OWN_INKS.length] ?? 'quiet',
  }));
}

export function isDrawable({ vector }: { vector: Vector }): boolean {
  return Number.isFinite(vector.length()) && vector.length() > 0;
}

/**
 * The terms of the steering sum, and their total. If `steer` did more than add them, as by weighting one,
 * `rest` is the difference: the picture never claims a sum that the code did not make.
 */
export function steeringOf(trace: FishTrace): { terms: Returned[]; rest: Vector | undefined; sum: Vector } {
  const returned = returnedBy(trace);
  const total = (calls: Returned[]): Vector => calls.reduce((sum, { vector }) => sum.plus(vector), Vector.zero);
  const isTerm = (call: Returned): boolean => call.isTerm && isDrawable(call);
  const terms = returned.filter(isTerm);
  // A method is recorded when it returns, so terms after `steer` were added outside it.
  const steerAt = returned.findLastIndex(({ method }) => method === 'steer');
  const steer = returned[steerAt];
  const sum =
    steer && Number.isFinite(steer.vector.length())
      ? steer.vector.plus(total(returned.slice(steerAt).filter(isTerm)))
      : total(terms);
  const rest = sum.minus(total(terms));
  const longest = Math.max(sum.length(), ...terms.map(({ vector }) => vector.length()));
  return { terms, rest: rest.length() > 1e-4 * longest ? rest : undefined, sum };
}
