import type { Picture } from '../runner/protocol.ts';

/** What a check has to say about an answer that fails it. */
export interface Failure {
  /** A key under `messages` in the exercise's text file, or one of the shared messages. */
  message: string;
  /** What goes into the message's `{slots}`. */
  values?: Record<string, string | number | undefined>;
  picture?: Picture;
}
