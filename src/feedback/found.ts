import type { Place } from '../runner/fault.ts';
import type { Found } from './investigate.ts';

// What a desk needs before anything has gone wrong. The sentences are fetched later.

/** The search gives up after this long, in milliseconds. */
export const PATIENCE = 5000;
export const MOST_ADVICE_SHOWN = 2;

/** The line to mark: the slip, and otherwise where the program stopped. */
export function markedPlace({ problem, finding, isDoubt, advice }: Found): Place | undefined {
  return (isDoubt ? (problem ?? finding) : (finding ?? problem))?.place ?? advice[0]?.place;
}
