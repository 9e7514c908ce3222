import { type IDBPDatabase, openDB } from 'idb';
import { type Change, type Entry, entrySchema, settle } from './entry.ts';

const NAME = 'schooling';
const STORE = 'work';

/** Where entries are kept between visits. */
export interface Shelf {
  readAll(): Promise<Entry[]>;
  /** Returns what was written. */
  write(change: Change): Promise<Entry[]>;
  clear(): Promise<void>;
}

/** The student's work in IndexedDB. */
export class Database implements Shelf {
  private readonly connection: IDBPDatabase;

  private constructor(connection: IDBPDatabase) {
    this.connection = connection;
  }

  static async open(): Promise<Database> {
    const connection = await openDB(NAME, 1, {
      upgrade: (created) => void created.createObjectStore(STORE, { keyPath: 'key' }),
      // A later release in another tab wants to upgrade. This tab's next write then fails, and it says so.
      blocking: () => connection.close(),
    });
    return new Database(connection);
  }

  async readAll(): Promise<Entry[]> {
    const held: unknown[] = await this.connection.getAll(STORE);
    return held.flatMap((entry) => entrySchema.safeParse(entry).data ?? []);
  }

  clear(): Promise<void> {
    return this.connection.clear(STORE);
  }

  /** Reads and writes in one transaction, so no other tab can come between. */
  async write(change: Change): Promise<Entry[]> {
    const { store, done } = this.connection.transaction(STORE, 'readwrite');
    const writing = async (): Promise<Entry[]> => {
      const entries = settle(change, await store.get(change.entry.key));
      await Promise.all(entries.map((entry) => store.put(entry)));
      return entries;
    };
    const [entries] = await Promise.all([writing(), done]);
    return entries;
  }
}
