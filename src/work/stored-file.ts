import * as z from 'zod/mini';
import { decode } from '../settings/decode.ts';

/** A kind of JSON file that users keep. It starts with its `format` and `version`. */
export interface FileFormat<Contents> {
  format: string;
  /** A change needs a migration and a frozen sample in the tests. */
  version: number;
  schema: z.ZodMiniType<Contents>;
  mostBytes: number;
  /** What the reader is told. */
  refusals: Record<'tooLarge' | 'empty' | 'unreadable' | 'notOurs' | 'damaged' | 'newer', string>;
}

/** A file could not be read. The message is for the reader. */
export class FileError extends Error {}

/** Up to the year 9999. A later time cannot be shown as a date. */
export const timeSchema = z.number().check(z.gte(0), z.lte(253402300799999));
export const recordsSchema = z.array(z.object({ key: z.string(), value: z.unknown(), savedAt: timeSchema }));

/** The format's name stands within this many bytes of a file's start. */
const HEAD_BYTES = 400;

export function writeStored<Contents>({ format, version }: FileFormat<Contents>, contents: Contents): string {
  return JSON.stringify({ format, version, ...contents }, null, 1);
}

export function readStored<Contents>(kind: FileFormat<Contents>, bytes: Uint8Array): Contents {
  const { format, version, schema, mostBytes, refusals } = kind;
  if (bytes.length > mostBytes) throw new FileError(refusals.tooLarge);
  const { text } = decode(bytes);
  let parsed: { format?: unknown; version?: unknown } | null;
  try {
    parsed = JSON.parse(text);
  } catch {
    throw new FileError(text.includes(format) ? refusals.damaged : text.trim() ? refusals.notOurs : refusals.empty);
  }
  if (parsed?.format !== format) throw new FileError(refusals.notOurs);
  if (Number(parsed.version) > version) throw new FileError(refusals.newer);
  const contents = parsed.version === version ? schema.safeParse(parsed).data : undefined;
  if (!contents) throw new FileError(refusals.damaged);
  return contents;
}

/** The bytes of a picked or dropped file. One that is too large is refused before it is loaded. */
export async function bytesOf({ mostBytes, refusals }: FileFormat<unknown>, file: Blob): Promise<Uint8Array> {
  if (file.size > mostBytes) throw new FileError(refusals.tooLarge);
  const buffer = await file.arrayBuffer().catch(() => {
    throw new FileError(refusals.unreadable);
  });
  return new Uint8Array(buffer);
}

/** Whether a file says that it is of this format, whatever it is called. */
export async function startsAs({ format }: FileFormat<unknown>, file: Blob): Promise<boolean> {
  const head = await file
    .slice(0, HEAD_BYTES)
    .text()
    .catch(() => '');
  // Without its zeros, the start of a file in UTF-16 reads like any other.
  return new RegExp(`"format":\\s*"${format}"`).test(head.replaceAll('\0', ''));
}

/** A name as a part of a file's name. */
export const fileStem = (name: string): string => name.replace(/[^\p{L}\d]+/gu, '-').replace(/^-|-$/g, '');
