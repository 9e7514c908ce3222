import { feedbackText } from '#text/comments.ts';
import { handInText } from '#text/hand-in.ts';
import { linkText } from '#text/link.ts';
import { LinkError, packLink, unpackLink } from '../link.ts';
import { bytesOf, type FileFormat, readStored, startsAs, writeStored } from '../stored-file.ts';
import { type Feedback, feedbackSchema } from './received.ts';

// The link and the file hold the same. A change needs a migration here and frozen samples in the tests.
const LINK = { kind: 'feedback', version: 1 };
const FILE: FileFormat<Feedback> = {
  format: 'schooling-feedback',
  version: 1,
  schema: feedbackSchema,
  mostBytes: 20 * 2 ** 20,
  refusals: { ...handInText, ...feedbackText.refusals },
};

export const feedbackFragment = (feedback: Feedback): string => packLink(LINK, feedback);
export const writeFeedback = (feedback: Feedback): string => writeStored(FILE, feedback);
export const isFeedbackFile = (file: Blob): Promise<boolean> => startsAs(FILE, file);

/** Throws a `FileError`. */
export async function readFeedbackFile(file: Blob): Promise<Feedback> {
  return readStored(FILE, await bytesOf(FILE, file));
}

/** What a fragment holds, or `undefined` if it is no link to feedback. Throws a `LinkError`. */
export function readFeedbackLink(fragment: string): Feedback | undefined {
  const unpacked = unpackLink(LINK, fragment);
  if (!unpacked) return undefined;
  const feedback = feedbackSchema.safeParse(unpacked.payload).data;
  if (!feedback) throw new LinkError(linkText.damaged);
  return feedback;
}
