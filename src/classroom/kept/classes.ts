import { effect, signal, untracked } from '@preact/signals';
import * as z from 'zod/mini';
import { keptClassText } from '#text/kept-class.ts';
import { askForLastingStorage } from '../../browser/lasting-storage.ts';
import { notice } from '../../browser/notice.ts';
import { fill } from '../../i18n/template.ts';
import { homePath } from '../../routing/routes.ts';
import { SavedWork, type Slot } from '../../work/saved-work.ts';
import { FileError } from '../../work/stored-file.ts';
import type { DroppedFile } from '../../your-work/dropped-files.ts';
import { isClassFile, readClassFile } from './class-file.ts';
import { KeptClass } from './kept-class.ts';
import { newId } from './slots.ts';

const CLASSES = 'class/';

const entry = z.object({ name: z.string(), openedAt: z.number() });
const entrySlot = (id: string): Slot<z.infer<typeof entry>> => ({ key: CLASSES + id, schema: entry });

/** The classes that this browser keeps. They are apart from the work of whoever does exercises in it. */
export class Classes {
  /** Absent while it is being read. */
  readonly current = signal<KeptClass | undefined>(undefined);
  private readonly home: string;
  private readonly index: SavedWork;
  private readonly opened = new Map<string, KeptClass>();

  constructor(home = homePath()) {
    this.home = home;
    this.index = new SavedWork(`classes:${home}`);
  }

  /** The one that was open last comes first. */
  get list(): { id: string; name: string }[] {
    return this.index
      .keys(CLASSES)
      .flatMap((key) => {
        const found = this.index.get({ key, schema: entry });
        return found ? { ...found, id: key.slice(CLASSES.length) } : [];
      })
      .sort((a, b) => b.openedAt - a.openedAt);
  }

  async load(): Promise<this> {
    await this.index.open();
    await this.index.settled();
    return this;
  }

  async read(id: string): Promise<KeptClass> {
    const kept = this.opened.get(id) ?? new KeptClass(id, this.home);
    this.opened.set(id, kept);
    await kept.store.open();
    return kept;
  }

  /** Opens the last class, and from then on keeps the list up to date. A class is on it once something is in it. */
  async start(): Promise<void> {
    await this.load();
    await this.show(this.list[0]?.id);
    effect(() => {
      const kept = this.current.value;
      if (kept?.isInUse.value) this.enter(kept.id, kept.name);
    });
  }

  /** Without an id, a new class. */
  async show(id = newId()): Promise<KeptClass> {
    const kept = await this.read(id);
    this.current.value = kept;
    return kept;
  }

  /** A class file opens its own class. Everything else goes into the class that is open. */
  async add(files: DroppedFile[]): Promise<void> {
    const handIns: DroppedFile[] = [];
    for (const dropped of files) {
      if (await isClassFile(dropped.file)) await this.openFile(dropped);
      else handIns.push(dropped);
    }
    await this.current.value?.roster.add(handIns);
  }

  /** Resolves to whether the browser let it. */
  async delete({ id, store }: KeptClass): Promise<boolean> {
    if (!(await store.clear())) return false;
    this.index.set(entrySlot(id), null);
    await this.show(this.list[0]?.id);
    return true;
  }

  private enter(id: string, name: string): void {
    untracked(() => this.index.set(entrySlot(id), { name, openedAt: Date.now() }));
    void askForLastingStorage();
  }

  private async openFile({ file, path }: DroppedFile): Promise<void> {
    try {
      const { id, records } = await readClassFile(file);
      const kept = await this.show(id);
      kept.take(records);
      notice.value = { text: fill(keptClassText.opened, { name: kept.name }), isBrief: true };
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.current.value?.roster.refuse(path, error.message);
    }
  }
}
