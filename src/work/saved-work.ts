import { batch, type Signal, signal } from '@preact/signals';
import type { ZodMiniType } from 'zod/mini';
import { Database, type Shelf } from './database.ts';
import {
  type Change,
  type Entry,
  entrySchema,
  type Kept,
  keptPrefix,
  keptSchema,
  revisionOf,
  storageName,
  WORK_VERSION,
} from './entry.ts';
import { Journal } from './journal.ts';

/** Where one thing is saved, and what it looks like. */
export interface Slot<Value> {
  key: string;
  schema: ZodMiniType<Value>;
  /** Typed by the student, so a version that loses a conflict is kept. */
  isPrecious?: boolean;
}

export interface KeptVersion<Value> extends Kept {
  key: string;
  value: Value;
}

/** One saved thing, as it travels between computers. */
export type WorkRecord = Pick<Entry, 'key' | 'value' | 'savedAt'>;

const CLEARED = 'cleared';
const NO_SHELF: Shelf = { readAll: async () => [], write: async () => [], clear: async () => undefined };

/** All that the student has done, held in memory and written through to the browser's storage. Reads are reactive. */
export class SavedWork {
  /** While the database fails: `noted` if the journal has every change, so a reload loses none, and else `unsaved`. */
  readonly trouble = signal<'noted' | 'unsaved' | undefined>(undefined);

  // Not `crypto.randomUUID`, which is missing over plain http.
  private readonly writer = Math.random().toString(36).slice(2);
  private readonly entries = new Map<string, Signal<Entry | undefined>>();
  private readonly knownKeys = signal<string[]>([]);
  private readonly lastRead = new Map<string, string>();
  private readonly waiting = new Map<string, Change>();
  private readonly failed = new Set<string>();
  private readonly home: string;
  private readonly shelf: Shelf;
  private readonly journal: Journal | undefined;
  /** Whether the database could not be read, or the journal of earlier pages not be written to it. */
  private isBehind = false;
  private opening: Promise<void> | undefined;
  private otherTabs: BroadcastChannel | undefined;
  private writes: Promise<void> = Promise.resolve();
  private count = 0;

  /**
   * With a `scratch` shelf, it neither reads nor writes the real work, and other tabs hear nothing of it.
   * Keys that start with one of `bulky` hold too much for the journal.
   */
  constructor(home = '/', scratch?: Shelf, bulky: string[] = []) {
    this.home = home;
    this.shelf = scratch ?? new Database(home);
    this.journal = scratch ? undefined : new Journal(home, bulky);
  }

  /** Someone else's work, to read. */
  static of(records: WorkRecord[]): SavedWork {
    const work = new SavedWork('/', NO_SHELF);
    work.receive(records.map((record) => ({ ...record, version: WORK_VERSION, writer: '', count: 0 })));
    return work;
  }

  /** Everything that is saved, including what this release has no use for. */
  records(): WorkRecord[] {
    return this.keys('').flatMap((key) => {
      const entry = this.signalFor(key).value;
      return entry ? { key, value: entry.value, savedAt: entry.savedAt } : [];
    });
  }

  /** Takes in something saved elsewhere, with the time it was saved there. */
  adopt({ key, value, savedAt }: WorkRecord): void {
    this.put(key, value, true, savedAt);
  }

  /** Removes everything, here and in the other tabs. Resolves to whether the browser let it. */
  async clear(): Promise<boolean> {
    await this.settled();
    const isCleared = await this.shelf.clear().then(
      () => true,
      () => false,
    );
    if (!isCleared) return false;
    for (const change of this.journal?.changes() ?? []) this.journal?.strikeOut(change);
    this.otherTabs?.postMessage(CLEARED);
    this.forget();
    return true;
  }

  /** Loads what was saved. It never fails: without storage, work lives in memory and `trouble` says so. */
  open(): Promise<void> {
    this.opening ??= this.load();
    return this.opening;
  }

  get<Value>(slot: Slot<Value>): Value | undefined {
    return slot.schema.safeParse(this.signalFor(slot.key).value?.value).data;
  }

  /** `null` removes it. */
  set<Value>(slot: Slot<Value>, value: Value | null): void {
    this.put(slot.key, value, slot.isPrecious ?? false);
  }

  /** The keys under a prefix that hold something. */
  keys(prefix: string): string[] {
    return this.knownKeys.value.filter((key) => key.startsWith(prefix) && this.signalFor(key).value?.value !== null);
  }

  /** Sets a value, and keeps the one it replaces among the earlier versions. */
  replace<Value>(slot: Slot<Value>, value: Value | null): void {
    const old = this.get(slot);
    const isKept = this.versions(slot).some((version) => JSON.stringify(version.value) === JSON.stringify(old));
    if (old !== undefined && !isKept) {
      const kept: Kept = { value: old, reason: 'replaced', at: Date.now() };
      this.put(`${keptPrefix(slot.key)}${this.writer}:${this.count}`, kept, false);
    }
    this.set(slot, value);
  }

  /** Earlier versions, newest first. */
  versions<Value>({ key: own, schema }: Slot<Value>): KeptVersion<Value>[] {
    return this.keys(keptPrefix(own))
      .flatMap((key) => {
        const kept = this.get({ key, schema: keptSchema });
        const value = schema.safeParse(kept?.value).data;
        return kept && value !== undefined ? [{ ...kept, key, value }] : [];
      })
      .sort((a, b) => b.at - a.at);
  }

  /** Swaps an earlier version back in. The one it replaces takes its place among them. */
  restore<Value>(slot: Slot<Value>, version: KeptVersion<Value>): void {
    batch(() => {
      this.replace(slot, version.value);
      this.discard(version);
    });
  }

  discard(version: KeptVersion<unknown>): void {
    this.put(version.key, null, false);
  }

  /** Resolves when every change so far has reached the database, or failed to. */
  async settled(): Promise<void> {
    await this.writes;
  }

  /** Reads the database again, and saves what has had to wait. For a tab that has slept, or whose saving has failed. */
  refresh(): Promise<void> {
    return this.inTurn(async () => {
      const entries = await this.shelf.readAll().catch(() => undefined);
      this.receive(entries ?? []);
      this.isBehind = !entries;
      for (const change of this.journal?.changes() ?? []) {
        if (change.entry.writer === this.writer) continue;
        const written = entries && (await this.shelf.write(change).catch(() => undefined));
        if (written) this.finish(change, written);
        else if (change.entry.savedAt >= (this.signalFor(change.entry.key).peek()?.savedAt ?? 0))
          this.receive([change.entry]);
        this.isBehind ||= !written;
      }
      if (entries) for (const key of [...this.failed]) await this.write(key);
      this.report();
    });
  }

  private async load(): Promise<void> {
    if (this.journal) {
      this.otherTabs = new BroadcastChannel(`${storageName(this.home)}-work`);
      this.otherTabs.onmessage = ({ data }) =>
        data === CLEARED ? this.forget() : this.receive([entrySchema.safeParse(data).data ?? []].flat());
    }
    await this.refresh();
  }

  private inTurn(job: () => Promise<void>): Promise<void> {
    this.writes = this.writes.then(job);
    return this.writes;
  }

  private report(): void {
    const isNoted =
      this.journal?.isAvailable && [...this.waiting.values()].every((change) => this.journal?.has(change));
    this.trouble.value = this.isBehind || this.failed.size > 0 ? (isNoted ? 'noted' : 'unsaved') : undefined;
  }

  private forget(): void {
    for (const memory of [this.waiting, this.failed, this.lastRead]) memory.clear();
    batch(() => {
      for (const held of this.entries.values()) held.value = undefined;
      this.knownKeys.value = [];
    });
  }

  private put(key: string, value: unknown, isPrecious: boolean, savedAt = Date.now()): void {
    const entry: Entry = {
      version: WORK_VERSION,
      key,
      value,
      writer: this.writer,
      count: ++this.count,
      savedAt,
      home: this.home,
    };
    const change = { entry, basedOn: this.lastRead.get(key), isPrecious };
    this.waiting.set(key, change);
    this.journal?.note(change);
    this.remember(entry);
    void this.inTurn(async () => {
      const wasFailing = this.trouble.peek() !== undefined;
      // Storage works again, so what failed earlier gets another try.
      if ((await this.write(key)) && wasFailing) void this.refresh();
      this.report();
    });
  }

  /** Resolves to whether something reached the database. */
  private async write(key: string): Promise<boolean> {
    const change = this.waiting.get(key);
    if (!change) return false;
    const written = await this.shelf.write(change).catch(() => undefined);
    if (!written) {
      this.failed.add(key);
      return false;
    }
    this.failed.delete(key);
    if (this.waiting.get(key) === change) this.waiting.delete(key);
    this.finish(change, written);
    if (this.shelf.wasEmptied) {
      this.shelf.wasEmptied = false;
      for (const record of this.records()) this.adopt(record);
    }
    return true;
  }

  private finish(change: Change, written: Entry[]): void {
    this.journal?.strikeOut(change);
    for (const entry of written) this.otherTabs?.postMessage(entry);
    this.receive(written);
  }

  /** Takes in entries from elsewhere. Text that is still on its way out is never replaced under the typist's hands. */
  private receive(entries: Entry[]): void {
    batch(() => {
      for (const entry of entries) {
        const held = this.signalFor(entry.key).peek();
        const isOld = held?.writer === entry.writer && held.count >= entry.count;
        if (this.waiting.has(entry.key) || isOld) continue;
        this.lastRead.set(entry.key, revisionOf(entry));
        this.remember(entry);
      }
    });
  }

  private remember(entry: Entry): void {
    const held = this.signalFor(entry.key);
    batch(() => {
      if (!held.peek()) this.knownKeys.value = [...this.knownKeys.peek(), entry.key];
      held.value = entry;
    });
  }

  private signalFor(key: string): Signal<Entry | undefined> {
    const held = this.entries.get(key) ?? signal<Entry | undefined>(undefined);
    this.entries.set(key, held);
    return held;
  }
}
