import * as z from 'zod/mini';

/** The version of the saved-work format. A change needs a migration here and a frozen sample in the tests. */
export const WORK_VERSION = 1;

/** One saved thing: a file, a note, a slider. They are this small so that two tabs rarely touch the same one. */
export const entrySchema = z.object({
  version: z.literal(WORK_VERSION),
  key: z.string(),
  /** `null` once it has been removed. */
  value: z.unknown(),
  /** The tab that wrote it, and how many writes that tab had made. Together they name this revision. */
  writer: z.string(),
  count: z.number(),
  savedAt: z.number(),
  /** The path of the copy of the course that wrote it. Without one, it is from when all copies on a host shared their work. */
  home: z.optional(z.string()),
});

export type Entry = z.infer<typeof entrySchema>;

const PRECIOUS = ['plot/', 'file/', 'note/', 'diagram/', 'picture/'];

/** Whether a key holds what a student has typed or built. When two of these differ, both are kept. */
export function isPreciousKey(key: string): boolean {
  return PRECIOUS.some((prefix) => key.startsWith(prefix));
}

/** What the storage of the copy at this path is named after. */
export function storageName(home: string): string {
  return home === '/' ? 'schooling' : `schooling:${home}`;
}

/** An entry on its way to the database. */
export const changeSchema = z.object({
  entry: entrySchema,
  /** The revision that its writer last read. Anything else in the database is news to the writer. */
  basedOn: z.optional(z.string()),
  /** Typed by the student, so a version that loses a conflict is kept. */
  isPrecious: z.boolean(),
});

export type Change = z.infer<typeof changeSchema>;

export function revisionOf({ writer, count }: Entry): string {
  return `${writer}:${count}`;
}

/** Where the earlier versions of an entry are kept. */
export function keptPrefix(key: string): string {
  return `kept/${key}/`;
}

export const keptSchema = z.object({
  value: z.unknown(),
  reason: z.enum(['conflict', 'replaced']),
  at: z.number(),
});

export type Kept = z.infer<typeof keptSchema>;

/** The entries to write for a change, given what the database holds under its key. */
export function settle({ entry, basedOn, isPrecious }: Change, held: unknown): Entry[] {
  if (held === undefined) return [entry];
  const stored = entrySchema.safeParse(held).data;
  if (stored?.writer === entry.writer) return stored.count < entry.count ? [entry] : [];
  const wasSeen = stored !== undefined && revisionOf(stored) === basedOn;
  const isSame = stored?.value === null || JSON.stringify(stored?.value) === JSON.stringify(entry.value);
  if (wasSeen || isSame) return [entry];
  // What this release cannot read may come from a later one, so it is kept whole.
  if (!stored) return [entry, keep({ ...entry, value: held })];
  const [newer, older] = stored.savedAt > entry.savedAt ? [stored, entry] : [entry, stored];
  return isPrecious ? [newer, keep(older)] : [newer];
}

function keep(entry: Entry): Entry {
  const kept: Kept = { value: entry.value, reason: 'conflict', at: entry.savedAt };
  return { ...entry, key: keptPrefix(entry.key) + revisionOf(entry), value: kept };
}
