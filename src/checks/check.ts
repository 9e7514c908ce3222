import type { Failure } from '../feedback/failure.ts';
import type { Attempt } from './attempt.ts';

export interface Check {
  /** A key under `checks` in the exercise's text file. */
  id: string;
  /** Returns nothing if the attempt passes. */
  run(attempt: Attempt): Failure | undefined;
  /** A doubt about an attempt that passes. It is for what today's task asks and a release did not, which must not fail. */
  remark?(attempt: Attempt): Failure | undefined;
  /** Skip this check when an earlier one has failed: it is slow, or would only repeat the news. */
  needsEarlier?: boolean;
  /** It is the same in several exercises, and depends on the program alone. The steps of My aquarium then need it only once. */
  isShared?: boolean;
}
