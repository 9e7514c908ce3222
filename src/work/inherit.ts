import type { IDBPDatabase } from 'idb';
import { entrySchema, isPreciousKey, revisionOf, settle } from './entry.ts';
import { Journal } from './journal.ts';
import { INHERITED, openStores, readEntries, WORK } from './stores.ts';

/**
 * Entries with no `home` lie in the database of `/`, and nothing says which copy of the course they belong to. So a
 * copy under a sub-path takes each of them over, once, and leaves it there for the other copies.
 */
export async function inheritSharedWork(own: IDBPDatabase): Promise<void> {
  const shared = await openStores('/');
  const stored = await readEntries(shared).finally(() => shared.close());
  const noted = new Journal('/').changes().map(({ entry }) => entry);
  const entries = [...stored, ...noted].filter(({ home }) => home === undefined);
  if (entries.length === 0) return;

  const transaction = own.transaction([WORK, INHERITED], 'readwrite');
  const [work, inherited] = [transaction.objectStore(WORK), transaction.objectStore(INHERITED)];
  const taking = async (): Promise<void> => {
    const taken = new Set(await inherited.getAllKeys());
    for (const entry of entries) {
      const mark = `${entry.key} ${revisionOf(entry)}`;
      if (taken.has(mark)) continue;
      const held: unknown = await work.get(entry.key);
      const earlier = entrySchema.safeParse(held).data;
      // An earlier version that came the same way, and was not touched here, is simply replaced.
      const basedOn = earlier && !earlier.home && earlier.savedAt <= entry.savedAt ? revisionOf(earlier) : undefined;
      for (const one of settle({ entry, basedOn, isPrecious: isPreciousKey(entry.key) }, held)) await work.put(one);
      await inherited.put(true, mark);
    }
  };
  await Promise.all([taking(), transaction.done]);
}
