import * as z from 'zod/mini';
import { download } from '../browser/download.ts';
import { handInText, workText } from '../i18n/hand-in.ts';
import { fill } from '../i18n/template.ts';
import { decode } from '../settings/decode.ts';
import { noteFiled } from './filing.ts';
import type { SavedWork, WorkRecord } from './saved-work.ts';
import { filedSlot, nameSlot } from './slots.ts';

const FORMAT = 'schooling-hand-in';
/** A change needs a migration here and a frozen sample in the tests. */
const VERSION = 1;
export const MOST_HAND_IN_BYTES = 20 * 2 ** 20;
/** Code may only start by itself on the computer where it has been seen to run. And no file is in itself. */
const staysBehind = (key: string): boolean => key.startsWith('proven/') || key === filedSlot.key;
/** The year 9999. A later time cannot be shown as a date. */
const time = z.number().check(z.gte(0), z.lte(253402300799999));

const handInSchema = z.object({
  name: z.string(),
  savedAt: time,
  work: z.array(z.object({ key: z.string(), value: z.unknown(), savedAt: time })),
});

/** All of one student's work. */
export interface HandIn {
  name: string;
  savedAt: number;
  work: WorkRecord[];
}

/** A file could not be read as a hand-in. The message is for the reader. */
export class HandInError extends Error {}

export function writeHandIn(work: SavedWork): string {
  const records = work.records().filter(({ key }) => !staysBehind(key));
  return JSON.stringify(
    { format: FORMAT, version: VERSION, name: work.get(nameSlot) ?? '', savedAt: Date.now(), work: records },
    null,
    1,
  );
}

export function downloadHandIn(work: SavedWork): void {
  const stem = (work.get(nameSlot) ?? '').replace(/[^\p{L}\d]+/gu, '-').replace(/^-|-$/g, '') || workText.unnamedFile;
  const records = work.records();
  download(fill(workText.fileName, { name: stem }), 'application/json', writeHandIn(work), () =>
    noteFiled(work, records, Date.now()),
  );
}

export function readHandIn(bytes: Uint8Array): HandIn {
  if (bytes.length > MOST_HAND_IN_BYTES) throw new HandInError(handInText.tooLarge);
  const { text } = decode(bytes);
  let parsed: { format?: unknown; version?: unknown } | null;
  try {
    parsed = JSON.parse(text);
  } catch {
    throw new HandInError(
      text.includes(FORMAT) ? handInText.damaged : text.trim() ? handInText.notOurs : handInText.empty,
    );
  }
  if (parsed?.format !== FORMAT) throw new HandInError(handInText.notOurs);
  if (Number(parsed.version) > VERSION) throw new HandInError(handInText.newer);
  const handIn = parsed.version === VERSION ? handInSchema.safeParse(parsed).data : undefined;
  if (!handIn) throw new HandInError(handInText.damaged);
  return {
    ...handIn,
    work: handIn.work.filter(({ key, value }) => !staysBehind(key) && value !== null && value !== undefined),
  };
}

/** Reads a picked or dropped file. One that is too large is refused before it is loaded. */
export async function readHandInFile(file: Blob): Promise<HandIn> {
  if (file.size > MOST_HAND_IN_BYTES) throw new HandInError(handInText.tooLarge);
  const buffer = await file.arrayBuffer().catch(() => {
    throw new HandInError(handInText.unreadable);
  });
  return readHandIn(new Uint8Array(buffer));
}
