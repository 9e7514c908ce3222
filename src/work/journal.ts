import { type Change, changeSchema } from './entry.ts';

/*
 * IndexedDB answers later, and a tab can be killed before it does. So each change is first noted in localStorage,
 * which answers at once, and struck out when the database has it. The journal is an extra: it may fail in silence.
 */

const PREFIX = 'schooling:unsaved:';

const keyOf = ({ entry }: Change): string => `${PREFIX}${entry.writer}:${entry.key}`;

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

export function noteUnsaved(change: Change): void {
  quietly((storage) => storage.setItem(keyOf(change), JSON.stringify(change)));
}

export function strikeOut(change: Change): void {
  const isLatest = read(keyOf(change))?.entry.count === change.entry.count;
  if (isLatest) quietly((storage) => storage.removeItem(keyOf(change)));
}

export function unsavedChanges(): Change[] {
  const keys =
    quietly((storage) => Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '')) ?? [];
  return keys
    .flatMap((key) => (key.startsWith(PREFIX) && read(key)) || [])
    .sort((a, b) => a.entry.savedAt - b.entry.savedAt);
}
