import type { Picture } from '../runner/protocol.ts';

/** The right answer to a failing case, step by step. It is shown when nothing more is known of the slip. */
export interface Working {
  /** The key of its message. The other values go into that message's `{slots}`. */
  working: string;
  [slot: string]: string | number;
}

/** What a check has to say about an answer that fails it. */
export interface Failure {
  /** A key under `messages` in the exercise's text file, or one of the shared messages. */
  message: string;
  /** What goes into the message's `{slots}`. */
  values?: Record<string, string | number | undefined>;
  picture?: Picture;
  /** Puts the failing case to the student's code again, for the stepper. It calls `begin` once the case is set up. */
  replay?: (begin: () => void) => unknown;
}
