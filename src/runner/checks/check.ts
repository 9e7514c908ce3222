import type { Picture, Point } from '../protocol.ts';
import type { Attempt } from './attempt.ts';

export interface Failure {
  /** A key under `messages` in the exercise's text file, or one of the shared messages. */
  message: string;
  /** What goes into the message's `{slots}`. */
  values?: Record<string, string | number | undefined>;
  picture?: Picture;
}

export interface Check {
  /** A key under `checks` in the exercise's text file. */
  id: string;
  /** Returns nothing if the attempt passes. */
  run(attempt: Attempt): Failure | undefined;
  /** Skip this check when an earlier one has failed: it is slow, or would only repeat the news. */
  needsEarlier?: boolean;
}

/** Equal but for rounding, so that the order of a calculation never matters. */
export function isNear(a: Point, b: Point): boolean {
  return Math.hypot(a.x - b.x, a.y - b.y) <= 1e-9 + 1e-6 * Math.hypot(b.x, b.y);
}
