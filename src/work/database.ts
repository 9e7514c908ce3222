import type { IDBPDatabase } from 'idb';
import { type Change, type Entry, settle } from './entry.ts';
import { inheritSharedWork } from './inherit.ts';
import { openStores, readEntries, WORK } from './stores.ts';

/** Some browsers never answer when storage is blocked, or after a time in the background. */
const FIRST_PATIENCE_MS = 5000;
const MOST_PATIENCE_MS = 20_000;
const SILENCE = new Error('The database did not answer');

/** Where entries are kept between visits. */
export interface Shelf {
  readAll(): Promise<Entry[]>;
  /** Returns what was written. */
  write(change: Change): Promise<Entry[]>;
  clear(): Promise<void>;
  /** Set when the browser has thrown everything away under an open page. */
  wasEmptied?: boolean;
}

/** The student's work in IndexedDB. A connection that has dropped is made again. */
export class Database implements Shelf {
  wasEmptied = false;
  private readonly home: string;
  private connection: Promise<IDBPDatabase> | undefined;
  private hasConnected = false;
  private patience = FIRST_PATIENCE_MS;

  constructor(home: string) {
    this.home = home;
  }

  readAll(): Promise<Entry[]> {
    return this.use(readEntries);
  }

  clear(): Promise<void> {
    return this.use((connection) => connection.clear(WORK));
  }

  /** Reads and writes in one transaction, so no other tab can come between. Doing it twice does no harm. */
  write(change: Change): Promise<Entry[]> {
    return this.use(async (connection) => {
      const { store, done } = connection.transaction(WORK, 'readwrite');
      const writing = async (): Promise<Entry[]> => {
        const entries = settle(change, await store.get(change.entry.key));
        await Promise.all(entries.map((entry) => store.put(entry)));
        return entries;
      };
      const [entries] = await Promise.all([writing(), done]);
      return entries;
    });
  }

  /** A dropped connection shows itself only by failing, so a failure gets one more try on a new one. */
  private use<Result>(act: (connection: IDBPDatabase) => Promise<Result>): Promise<Result> {
    return this.tryOnce(act).catch((error) => (error === SILENCE ? Promise.reject(error) : this.tryOnce(act)));
  }

  private async tryOnce<Result>(act: (connection: IDBPDatabase) => Promise<Result>): Promise<Result> {
    this.connection ??= this.connect();
    const { connection } = this;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const silence = new Promise<never>((_resolve, reject) => {
      timer = setTimeout(reject, this.patience, SILENCE);
    });
    try {
      return await Promise.race([connection.then(act), silence]);
    } catch (error) {
      // The computer may just be slow.
      if (error === SILENCE) this.patience = Math.min(2 * this.patience, MOST_PATIENCE_MS);
      if (this.connection === connection) this.connection = undefined;
      connection.then((old) => old.close()).catch(() => undefined);
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  private async connect(): Promise<IDBPDatabase> {
    const connection = await openStores(this.home, 1, () => {
      this.wasEmptied = this.hasConnected;
    });
    if (/^\/./.test(this.home) && !this.hasConnected) await inheritSharedWork(connection);
    this.hasConnected = true;
    return connection;
  }
}
