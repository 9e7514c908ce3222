import 'fake-indexeddb/auto';
import { IDBFactory, IDBObjectStore } from 'fake-indexeddb';
import { openDB } from 'idb';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { fingerprint } from '../../src/work/fingerprint.ts';
import { writeHandIn } from '../../src/work/hand-in.ts';
import { SavedWork } from '../../src/work/saved-work.ts';
import * as slots from '../../src/work/slots.ts';
import frozen from '../data/saved-work-v1.json';

const note = slots.noteSlot('why');

beforeEach(() => {
  const items = new Map();
  vi.stubGlobal('indexedDB', new IDBFactory());
  // Tabs that never hear from each other are the hard case.
  vi.stubGlobal(
    'BroadcastChannel',
    class {
      postMessage() {}
    },
  );
  vi.stubGlobal('localStorage', {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index],
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  });
});
afterEach(() => vi.restoreAllMocks());

async function openTab() {
  const tab = new SavedWork();
  await tab.open();
  return tab;
}

async function save(tab, slot, value) {
  tab.set(slot, value);
  await tab.settled();
}

const versionsOf = (tab) => tab.versions(note).map(({ value }) => value);

function breakWrites() {
  return vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('Full', 'QuotaExceededError');
  });
}

it('brings back the last of many quick edits, with no false conflict', async () => {
  const tab = await openTab();
  for (const text of ['a', 'ab', 'abc']) tab.set(note, text);
  await tab.settled();
  const later = await openTab();
  await save(later, note, 'abcd');
  expect([(await openTab()).get(note), versionsOf(later), localStorage.length]).toEqual(['abcd', [], 0]);
});

it('brings back an edit that never reached the database', async () => {
  const tab = await openTab();
  await save(tab, note, 'old');
  const broken = breakWrites();
  await save(tab, note, 'new');
  broken.mockRestore();
  const later = await openTab();
  expect([later.get(note), versionsOf(later)]).toEqual(['new', []]);
});

it('lets a stale tab move a slider without touching the code', async () => {
  const [a, b] = [await openTab(), await openTab()];
  await save(a, note, 'from A');
  await save(b, slots.sliderSlot('cohesion', 'Cohesion'), { value: 1, start: 0 });
  expect((await openTab()).get(note)).toBe('from A');
});

it('keeps both versions of a true conflict', async () => {
  const [a, b] = [await openTab(), await openTab()];
  await save(a, note, 'from A');
  await save(b, note, 'from B');
  for (const tab of [b, await openTab()]) expect([tab.get(note), versionsOf(tab)]).toEqual(['from B', ['from A']]);
});

it('swaps versions back and forth without losing either', async () => {
  const tab = await openTab();
  tab.set(note, 'first');
  tab.replace(note, null);
  tab.set(note, 'second');
  tab.restore(note, tab.versions(note)[0]);
  expect([tab.get(note), versionsOf(tab)]).toEqual(['first', ['second']]);
});

it('works from memory when storage throws on access, and says so', async () => {
  vi.stubGlobal('indexedDB', undefined);
  vi.stubGlobal('localStorage', undefined);
  const tab = await openTab();
  await save(tab, note, 'still here');
  expect([tab.get(note), tab.isUnsaved.value]).toEqual(['still here', true]);
  expect(writeHandIn(tab)).toContain('still here');
});

it('says so while storage is full, and catches up when there is room', async () => {
  const tab = await openTab();
  const broken = breakWrites();
  await save(tab, note, 'waiting');
  expect(tab.isUnsaved.value).toBe(true);
  broken.mockRestore();
  await save(tab, slots.lastModuleSlot, 8);
  await tab.settled();
  expect([tab.isUnsaved.value, localStorage.length]).toEqual([false, 0]);
});

async function databaseWith(entries) {
  const database = await openDB('schooling', 1, {
    upgrade: (made) => made.createObjectStore('work', { keyPath: 'key' }),
  });
  for (const entry of entries) await database.put('work', entry);
  return database;
}

it('never destroys an entry from a later release', async () => {
  const future = { version: 2, key: note.key, words: ['precious'] };
  const database = await databaseWith([future]);
  await save(await openTab(), note, 'mine');
  expect((await database.getAll('work')).map(({ value }) => value.value ?? value)).toEqual([future, 'mine']);
});

it('opens the frozen sample of version 1, whole', async () => {
  await databaseWith(frozen);
  const tab = await openTab();
  const file = slots.fileSlot('cohesion', 'cohesion.ts');
  const read = [
    file,
    note,
    slots.sliderSlot('cohesion', 'Cohesion'),
    slots.borrowingSlot('separation', 'cohesion.ts'),
    ...[slots.checkedSlot, slots.passedSlot, slots.hintsSlot].map((slot) => slot('cohesion')),
    ...[slots.solutionSeenSlot, slots.openFileSlot, slots.provenSlot].map((slot) => slot('cohesion')),
    slots.lineOrderSlot('order-the-algorithm'),
    slots.choicesSlot('who-leads'),
    slots.arrowSlot('cohesion-way'),
    slots.diagramSlot('model-your-fish'),
    slots.lastModuleSlot,
  ].map((slot) => [slot.key, tab.get(slot)]);
  const kept = tab.versions(file).map(({ key, ...version }) => [key, version]);
  expect(Object.fromEntries([...read, ...kept])).toEqual(
    Object.fromEntries(frozen.map(({ key, value }) => [key, value])),
  );
});

it('keeps its fingerprints, since saved files hold them', () => {
  expect(fingerprint('blåhval 🐟')).toMatchInlineSnapshot(`"8f2fyr-c"`);
});
