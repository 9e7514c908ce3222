import type { Attempt } from './attempt.ts';
import type { Check } from './check.ts';

/** The checks of a worked example: whether its change has been made. */
export function madeWhen(isMade: (attempt: Attempt) => boolean): Check[] {
  return [{ id: 'made', run: (attempt) => (isMade(attempt) ? undefined : { message: 'not-made' }) }];
}
