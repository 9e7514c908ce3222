import type { Shelf } from './database.ts';
import { type Change, type Entry, entrySchema, storageName } from './entry.ts';

/** Keeps a projected lesson's edits for as long as its tab lives, apart from anyone's real work. */
export class ScratchShelf implements Shelf {
  private readonly prefix: string;

  constructor(home: string) {
    this.prefix = `${storageName(home)}:scratch:`;
  }

  async readAll(): Promise<Entry[]> {
    const held = Object.entries(sessionStorage).filter(([key]) => key.startsWith(this.prefix));
    return held.flatMap(([, text]) => entrySchema.safeParse(JSON.parse(text)).data ?? []);
  }

  async write({ entry }: Change): Promise<Entry[]> {
    sessionStorage.setItem(this.prefix + entry.key, JSON.stringify(entry));
    return [entry];
  }

  async clear(): Promise<void> {
    for (const { key } of await this.readAll()) sessionStorage.removeItem(this.prefix + key);
  }
}
