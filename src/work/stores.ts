import { type IDBPDatabase, openDB } from 'idb';
import { type Entry, entrySchema, storageName } from './entry.ts';

export const WORK = 'work';
/** Under a sub-path: the revisions that have been taken over from the host's shared database. */
export const INHERITED = 'inherited';

/** The database of the copy at `home`. Without a version, it opens whatever is there. */
export async function openStores(home: string, version?: number, onCreated?: () => void): Promise<IDBPDatabase> {
  const connection = await openDB(storageName(home), version, {
    upgrade(created) {
      created.createObjectStore(WORK, { keyPath: 'key' });
      if (home !== '/') created.createObjectStore(INHERITED);
      onCreated?.();
    },
    // A later release in another tab wants to upgrade. This tab's next write then fails, and it says so.
    blocking: () => connection.close(),
  });
  return connection;
}

export async function readEntries(connection: IDBPDatabase): Promise<Entry[]> {
  const held: unknown[] = await connection.getAll(WORK);
  return held.flatMap((entry) => entrySchema.safeParse(entry).data ?? []);
}
