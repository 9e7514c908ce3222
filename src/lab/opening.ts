import { effect, signal } from '@preact/signals';
import { labText } from '#text/lab.ts';
import { fill } from '../i18n/template.ts';
import type { Settings } from '../settings/format.ts';
import { checkSize, type Reading, readSettings } from '../settings/read.ts';
import { SettingsError } from '../settings/settings-error.ts';
import { writeSettings } from '../settings/write.ts';
import { prefersStillness } from '../stage/hooks.ts';
import { LinkError, watchLinks } from '../work/link.ts';
import { work } from '../work/work.ts';
import type { Lab } from './lab.ts';
import { defaultSlot, latestSlot, readFragment } from './stored.ts';

// The ways that settings come into the lab. Whatever cannot be read is explained, and the tank stays as it was.

const text = labText.opening;

function refuse(lab: Lab, source: string, error: unknown): false {
  if (!(error instanceof SettingsError || error instanceof LinkError || error instanceof DOMException)) throw error;
  const cause = error instanceof DOMException ? text.unreadable : error.message;
  lab.notice.value = { text: fill(text.refused, { source }), details: [cause], isRefusal: true };
  return false;
}

function tryOpening(lab: Lab, source: string, read: () => Reading | undefined, success = text.opened): boolean {
  try {
    const reading = read();
    return (
      reading !== undefined &&
      lab.open(reading.settings, { text: fill(success, { source }), details: reading.warnings })
    );
  } catch (error) {
    return refuse(lab, source, error);
  }
}

export async function openFile(lab: Lab, file: File): Promise<void> {
  const source = fill(text.file, { name: file.name });
  try {
    checkSize(file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    tryOpening(lab, source, () => readSettings(bytes));
  } catch (error) {
    refuse(lab, source, error);
  }
}

/** Opens pasted settings, or a pasted link. */
export function openText(lab: Lab, pasted: string): boolean {
  const fragment = /^\s*https?:[^#]*(#.*)/s.exec(pasted)?.[1] ?? '';
  return tryOpening(lab, text.pasted, () => readFragment(fragment) ?? readSettings(pasted));
}

export function openDefault(lab: Lab): boolean {
  const saved = work.get(defaultSlot);
  return saved !== undefined && tryOpening(lab, text.default, () => readSettings(saved));
}

function offerLatest(lab: Lab): void {
  const latest = work.get(latestSlot);
  if (latest === undefined || latest === writeSettings(lab.settings.value) || lab.notice.value?.isRefusal) return;
  const run = (): void => void tryOpening(lab, text.latest, () => readSettings(latest));
  lab.notice.value = { text: text.hasLatest, action: { label: text.bringBack, run } };
}

/** Opens each link that comes into the address. Returns whether there is one now. */
function followLinks(lab: Lab): boolean {
  const linked = signal<Settings | undefined>(undefined);
  watchLinks((fragment) => {
    linked.value = undefined;
    if (!tryOpening(lab, text.link, () => readFragment(fragment), text.openedLink)) return;
    lab.playback.pause();
    linked.value = lab.settings.value;
  });
  effect(() => {
    // The address no longer describes the tank, and the same link must be able to open again.
    if (!linked.value || linked.value === lab.settings.value) return;
    history.replaceState(null, '', location.pathname + location.search);
    linked.value = undefined;
  });
  return linked.value !== undefined;
}

function keepChanges(lab: Lab): void {
  let unkept: Settings | undefined;
  const keep = (): void => {
    if (unkept) work.set(latestSlot, writeSettings(unkept));
    unkept = undefined;
  };
  addEventListener('pagehide', keep);
  effect(() => {
    unkept = lab.changed.value;
    // Settings may list thousands of fish, which is too much to write on every move of a slider.
    const timer = setTimeout(keep, 250);
    return () => clearTimeout(timer);
  });
}

/** Opens the link in the address or else the reader's default, and from then on keeps their changes. */
export async function arrive(lab: Lab): Promise<void> {
  const isLinked = followLinks(lab);
  const [settings, refusal] = [lab.settings.value, lab.notice.value];
  await work.open();
  if (!isLinked && lab.settings.value === settings) {
    // Why a link was refused matters more than what was opened in its place.
    if (openDefault(lab) || refusal) lab.notice.value = refusal;
    offerLatest(lab);
    if (!prefersStillness()) lab.playback.play();
  }
  keepChanges(lab);
}

/** A file may be dropped, and settings pasted, anywhere on the page. `onDrag` is told while a file hovers. */
export function acceptDropAndPaste(lab: Lab, onDrag: (isOver: boolean) => void): void {
  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;
  addEventListener('dragover', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    onDrag(true);
  });
  addEventListener('dragleave', (event) => onDrag(hasFiles(event) && event.relatedTarget !== null));
  addEventListener('drop', (event) => {
    const file = event.dataTransfer?.files[0];
    onDrag(false);
    if (!file) return;
    event.preventDefault();
    void openFile(lab, file);
  });
  addEventListener('paste', ({ target, clipboardData }) => {
    if (target instanceof Element && target.matches('input[type="text"], textarea')) return;
    const [file, pasted] = [clipboardData?.files[0], clipboardData?.getData('text/plain')];
    if (pasted) openText(lab, pasted);
    else if (file) void openFile(lab, file);
  });
}
