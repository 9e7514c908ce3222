import * as z from 'zod/mini';
import { handInText } from '#text/hand-in.ts';
import { keptClassText } from '#text/kept-class.ts';
import { idSchema } from '../../work/comments/received.ts';
import type { SavedWork, WorkRecord } from '../../work/saved-work.ts';
import {
  bytesOf,
  FileError,
  type FileFormat,
  readStored,
  recordsSchema,
  startsAs,
  timeSchema,
  writeStored,
} from '../../work/stored-file.ts';
import { isWellFormed, MARKS } from './slots.ts';

/** A whole class: its name, its list, every hand-in, and all that the teacher has written. */
export interface ClassFile {
  id: string;
  savedAt: number;
  records: WorkRecord[];
}

const CLASS: FileFormat<ClassFile> = {
  format: 'schooling-class',
  version: 1,
  schema: z.object({ id: idSchema, savedAt: timeSchema, records: recordsSchema }),
  mostBytes: 400 * 2 ** 20,
  refusals: { ...handInText, ...keptClassText.refusals },
};

/** Marks are never taken from a file: the checks are run on the computer that opens it. */
const travels = ({ key, value }: WorkRecord): boolean =>
  !key.startsWith(MARKS) && value !== null && value !== undefined;

export const isClassFile = (file: Blob): Promise<boolean> => startsAs(CLASS, file);

export function writeClassFile(id: string, store: SavedWork): string {
  return writeStored(CLASS, { id, savedAt: Date.now(), records: store.records().filter(travels) });
}

/** Throws a `FileError`. */
export async function readClassFile(file: Blob): Promise<ClassFile> {
  const read = readStored(CLASS, await bytesOf(CLASS, file));
  const records = read.records.filter(travels);
  if (!records.every(({ key, value }) => isWellFormed(key, value))) throw new FileError(CLASS.refusals.damaged);
  return { ...read, records };
}
