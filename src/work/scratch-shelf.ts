import type { Shelf } from './database.ts';
import { type Change, type Entry, entrySchema } from './entry.ts';

const PREFIX = 'schooling:scratch:';

/** Keeps a projected lesson's edits for as long as its tab lives, apart from anyone's real work. */
export class ScratchShelf implements Shelf {
  async readAll(): Promise<Entry[]> {
    const held = Object.entries(sessionStorage).filter(([key]) => key.startsWith(PREFIX));
    return held.flatMap(([, text]) => entrySchema.safeParse(JSON.parse(text)).data ?? []);
  }

  async write({ entry }: Change): Promise<Entry[]> {
    sessionStorage.setItem(PREFIX + entry.key, JSON.stringify(entry));
    return [entry];
  }

  async clear(): Promise<void> {
    for (const { key } of await this.readAll()) sessionStorage.removeItem(PREFIX + key);
  }
}
