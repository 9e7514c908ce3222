import { batch, computed, type ReadonlySignal } from '@preact/signals';
import type { Album } from '../runner/album.ts';
import { MAIN_FILE, type SourceFiles } from '../runner/program.ts';
import { fingerprint } from './fingerprint.ts';
import type { SavedWork } from './saved-work.ts';
import {
  CHECKPOINTS,
  type Checkpoint,
  checkpointSlot,
  filePrefix,
  fileSlot,
  PHOTOS,
  PROJECT,
  photoSlot,
} from './slots.ts';

export const MOST_FILES = 30;
/** Run makes a checkpoint this often, and this many of those are kept. No other kind is ever removed unasked. */
const RUN_CHECKPOINT_EVERY_MS = 5 * 60_000;
const MOST_RUN_CHECKPOINTS = 20;

export type NameTrouble = 'bad-name' | 'taken' | 'too-many';

const sorted = (files: SourceFiles): SourceFiles =>
  Object.fromEntries(Object.entries(files).sort(([a], [b]) => (a < b ? -1 : 1)));

/** The files of My aquarium as they are saved. There are none until the student changes something. */
export function savedProject(work: SavedWork): SourceFiles {
  const names = work.keys(filePrefix(PROJECT)).map((key) => key.slice(filePrefix(PROJECT).length));
  return sorted(Object.fromEntries(names.map((name) => [name, work.get(fileSlot(PROJECT, name))?.text ?? ''])));
}

/** The student's own pictures. */
export function savedAlbum(work: SavedWork): Album {
  const names = work.keys(PHOTOS).map((key) => key.slice(PHOTOS.length));
  return Object.fromEntries(
    names.sort().flatMap((name) => {
      const photo = work.get(photoSlot(name));
      return photo ? [[name, photo]] : [];
    }),
  );
}

/** `Big Fish` and `big-fish.js` both become `big-fish.ts`, or `big-fish.js` in a p5 sketch. */
export function tidyFileName(typed: string, isP5 = false): string {
  return `${typed
    .trim()
    .toLowerCase()
    .replace(/\.[tj]s$/, '')
    .replace(/\s+/g, '-')}${isP5 ? '.js' : '.ts'}`;
}

/** My aquarium: the student's own files, and checkpoints of them. */
export class Project {
  readonly sources: ReadonlySignal<SourceFiles>;
  private readonly work: SavedWork;

  /** `starter` stands in until the first change. */
  constructor(work: SavedWork, starter: SourceFiles) {
    this.work = work;
    this.sources = computed(() => {
      const saved = savedProject(work);
      return Object.keys(saved).length > 0 ? saved : sorted(starter);
    });
  }

  /** Newest first. */
  get checkpoints(): (Checkpoint & { id: string })[] {
    return this.work
      .keys(CHECKPOINTS)
      .flatMap((key) => {
        const id = key.slice(CHECKPOINTS.length);
        const checkpoint = this.work.get(checkpointSlot(id));
        return checkpoint ? { ...checkpoint, id } : [];
      })
      .reverse()
      .sort((a, b) => b.at - a.at);
  }

  edit(name: string, text: string): void {
    this.write({ ...this.sources.value, [name]: text });
  }

  /** Why a file cannot be given this name, if it cannot. */
  troubleWith(name: string, isNew: boolean): NameTrouble | undefined {
    const names = Object.keys(this.sources.value);
    if (!/^[\p{L}\d][\p{L}\d_-]{0,39}\.[tj]s$/u.test(name)) return 'bad-name';
    if (names.includes(name) || name === 'schooling.ts') return 'taken';
    return isNew && names.length >= MOST_FILES ? 'too-many' : undefined;
  }

  /** Imports of the file follow it to its new name. */
  rename(old: string, name: string): void {
    const stem = (file: string): string => file.replace(/\.[tj]s$/, '');
    const imports = new RegExp(`(?<=(?:from|import)\\s*['"]\\./)${stem(old)}(?=(?:\\.[tj]s)?['"])`, 'gu');
    const files = Object.entries(this.sources.value).map(([file, text]) => [
      file === old ? name : file,
      text.replace(imports, stem(name)),
    ]);
    this.write(Object.fromEntries(files));
  }

  canRemove(name: string): boolean {
    return name !== MAIN_FILE && Object.keys(this.sources.value).length > 1;
  }

  remove(name: string): void {
    if (!this.canRemove(name)) return;
    this.keep('delete');
    this.write(Object.fromEntries(Object.entries(this.sources.value).filter(([file]) => file !== name)));
  }

  /** Replaces every file. What was there becomes a checkpoint first. */
  switchTo(files: SourceFiles): void {
    this.keep('switch');
    this.write(files);
  }

  keep(reason: Checkpoint['reason'], name?: string, files = this.sources.value): void {
    if (Object.keys(files).length === 0) return;
    const all = this.checkpoints;
    const fromRuns = all.filter((checkpoint) => checkpoint.reason === 'run');
    // One that Run made may be cleared away later, so it does not count as having kept these files.
    const lasting = reason === 'run' ? all : all.filter((checkpoint) => checkpoint.reason !== 'run');
    if (
      reason !== 'named' &&
      lasting.some((checkpoint) => fingerprint(sorted(checkpoint.files)) === fingerprint(files))
    )
      return;
    const at = Date.now();
    if (reason === 'run' && at - (fromRuns[0]?.at ?? 0) < RUN_CHECKPOINT_EVERY_MS) return;
    this.work.set(checkpointSlot(`${at}-${fingerprint([name, files])}`), { ...(name && { name }), reason, at, files });
    for (const { id } of fromRuns.slice(reason === 'run' ? MOST_RUN_CHECKPOINTS - 1 : Infinity)) this.discard(id);
  }

  discard(id: string): void {
    this.work.set(checkpointSlot(id), null);
  }

  private write(files: SourceFiles): void {
    const saved = savedProject(this.work);
    batch(() => {
      for (const name of new Set([...Object.keys(files), ...Object.keys(saved)])) {
        const text = files[name];
        if (text !== saved[name])
          this.work.set(fileSlot(PROJECT, name), text === undefined ? null : { text, starter: '' });
      }
    });
  }
}
