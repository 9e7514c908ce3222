import { type Change, changeSchema, storageName } from './entry.ts';

function quietly<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

function read(key: string): Change | undefined {
  return quietly((storage) => changeSchema.parse(JSON.parse(storage.getItem(key) ?? '')));
}

/**
 * IndexedDB answers later, and a tab can be killed before it does. So each change is first noted in localStorage,
 * which answers at once, and struck out when the database has it. The journal is an extra: it may fail in silence.
 */
export class Journal {
  private readonly prefix: string;
  private readonly bulky: string[];

  constructor(home: string, bulky: string[] = []) {
    this.bulky = bulky;
    this.prefix = `${storageName(home)}:unsaved:`;
  }

  get isAvailable(): boolean {
    return quietly(({ length }) => length >= 0) ?? false;
  }

  note(change: Change): void {
    if (this.bulky.some((prefix) => change.entry.key.startsWith(prefix))) return;
    quietly((storage) => storage.setItem(this.keyOf(change), JSON.stringify(change)));
  }

  has(change: Change): boolean {
    return read(this.keyOf(change))?.entry.count === change.entry.count;
  }

  strikeOut(change: Change): void {
    if (this.has(change)) quietly((storage) => storage.removeItem(this.keyOf(change)));
  }

  /** What is not struck out, the oldest first. */
  changes(): Change[] {
    const keys =
      quietly((storage) => Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '')) ?? [];
    return keys
      .flatMap((key) => (key.startsWith(this.prefix) && read(key)) || [])
      .sort((a, b) => a.entry.savedAt - b.entry.savedAt);
  }

  private keyOf({ entry }: Change): string {
    return `${this.prefix}${entry.writer}:${entry.key}`;
  }
}
