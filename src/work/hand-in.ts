import * as z from 'zod/mini';
import { handInText, workText } from '#text/hand-in.ts';
import { download } from '../browser/download.ts';
import { fill } from '../i18n/template.ts';
import { noteFiled } from './filing.ts';
import type { SavedWork, WorkRecord } from './saved-work.ts';
import { FEEDBACK, filedSlot, nameSlot } from './slots.ts';
import {
  bytesOf,
  type FileFormat,
  fileStem,
  readStored,
  recordsSchema,
  timeSchema,
  writeStored,
} from './stored-file.ts';

export const MOST_HAND_IN_BYTES = 20 * 2 ** 20;
/**
 * Code may only start by itself on the computer where it has been seen to run. No file is in itself. And feedback may
 * be a classmate's, opened on this computer.
 */
const staysBehind = (key: string): boolean =>
  key.startsWith('proven/') || key === filedSlot.key || key.startsWith(FEEDBACK);

/** All of one student's work. */
export interface HandIn {
  name: string;
  savedAt: number;
  work: WorkRecord[];
}

const HAND_IN: FileFormat<HandIn> = {
  format: 'schooling-hand-in',
  version: 1,
  schema: z.object({ name: z.string(), savedAt: timeSchema, work: recordsSchema }),
  mostBytes: MOST_HAND_IN_BYTES,
  refusals: handInText,
};

export function writeHandIn(work: SavedWork): string {
  const records = work.records().filter(({ key }) => !staysBehind(key));
  return writeStored(HAND_IN, { name: work.get(nameSlot) ?? '', savedAt: Date.now(), work: records });
}

export function downloadHandIn(work: SavedWork): void {
  const stem = fileStem(work.get(nameSlot) ?? '') || workText.unnamedFile;
  const records = work.records();
  download(fill(workText.fileName, { name: stem }), 'application/json', writeHandIn(work), () =>
    noteFiled(work, records, Date.now()),
  );
}

/** Throws a `FileError`. */
export function readHandIn(bytes: Uint8Array): HandIn {
  const handIn = readStored(HAND_IN, bytes);
  return {
    ...handIn,
    work: handIn.work.filter(({ key, value }) => !staysBehind(key) && value !== null && value !== undefined),
  };
}

export async function readHandInFile(file: Blob): Promise<HandIn> {
  return readHandIn(await bytesOf(HAND_IN, file));
}
