import 'fake-indexeddb/auto';
import { IDBDatabase, IDBFactory, IDBObjectStore } from 'fake-indexeddb';
import { deleteDB, openDB } from 'idb';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { noteFiled, unfiledWork } from '../../src/work/filing.ts';
import { fingerprint } from '../../src/work/fingerprint.ts';
import { writeHandIn } from '../../src/work/hand-in.ts';
import { SavedWork } from '../../src/work/saved-work.ts';
import * as slots from '../../src/work/slots.ts';
import frozen from '../data/saved-work-v1.json';
import frozenAtHome from '../data/saved-work-v1-home.json';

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
afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

async function openTab(home) {
  const tab = new SavedWork(home);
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
  expect([tab.get(note), tab.trouble.value]).toEqual(['still here', 'unsaved']);
  expect(writeHandIn(tab)).toContain('still here');
});

it('says so while storage is full, and catches up when there is room', async () => {
  const tab = await openTab();
  const broken = breakWrites();
  await save(tab, note, 'waiting');
  expect(tab.trouble.value).toBe('noted');
  broken.mockRestore();
  await save(tab, slots.lastModuleSlot, 8);
  await tab.settled();
  expect([tab.trouble.value, localStorage.length]).toEqual([undefined, 0]);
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

describe('when the connection to the database drops', () => {
  async function openTabAndDrop() {
    const transactions = vi.spyOn(IDBDatabase.prototype, 'transaction');
    const tab = await openTab();
    await save(tab, note, 'before');
    transactions.mock.contexts.at(-1).close();
    return tab;
  }

  it('the next change is saved, with no word of trouble', async () => {
    const tab = await openTabAndDrop();
    await save(tab, note, 'after');
    expect([tab.trouble.value, localStorage.length]).toEqual([undefined, 0]);
    const later = await openTab();
    expect([later.get(note), versionsOf(later)]).toEqual(['after', []]);
  });

  it('what waited is saved once it can be made again', async () => {
    const tab = await openTabAndDrop();
    const refusing = vi.spyOn(IDBFactory.prototype, 'open').mockImplementation(() => {
      throw new DOMException('Connection to Indexed Database server lost', 'UnknownError');
    });
    await save(tab, note, 'waiting');
    expect(tab.trouble.value).toBe('noted');
    refusing.mockRestore();
    await tab.refresh();
    expect([tab.trouble.value, localStorage.length, (await openTab()).get(note)]).toEqual([undefined, 0, 'waiting']);
  });

  it('a page still opens if the browser never answers, and gets its work later', async () => {
    await save(await openTab(), note, 'earlier');
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const silent = vi.spyOn(IDBFactory.prototype, 'open').mockImplementation(() => new IDBOpenDBRequest());
    const opening = openTab();
    await vi.advanceTimersByTimeAsync(5000);
    const tab = await opening;
    expect([tab.trouble.value, tab.get(note)]).toEqual(['noted', undefined]);
    silent.mockRestore();
    await tab.refresh();
    expect([tab.trouble.value, tab.get(note)]).toEqual([undefined, 'earlier']);
  });

  it('and the database is gone with it, all that the page holds is saved again', async () => {
    const tab = await openTabAndDrop();
    await deleteDB('schooling');
    await save(tab, slots.nameSlot, 'Group 4');
    await tab.settled();
    expect((await openTab()).get(note)).toBe('before');
  });
});

describe('copies of the course on one host', () => {
  const released = (value, count) => ({ version: 1, key: note.key, value, writer: 'old', count, savedAt: count });
  const notesAt = async (...homes) => Promise.all(homes.map(async (home) => (await openTab(home)).get(note)));

  it('keep their work apart, also while it waits in the journal', async () => {
    await save(await openTab('/'), note, 'top');
    const a = await openTab('/a/');
    const broken = breakWrites();
    await save(a, note, 'a');
    broken.mockRestore();
    expect(await notesAt('/b/', '/', '/a/')).toEqual([undefined, 'top', 'a']);
  });

  it('each find the whole frozen sample, which was stored when they shared it', async () => {
    await databaseWith(frozen);
    for (const home of ['/a/', '/b/', '/']) {
      const found = (await openTab(home)).records().map(({ key, value }) => [key, value]);
      expect(Object.fromEntries(found)).toEqual(Object.fromEntries(frozen.map(({ key, value }) => [key, value])));
    }
  });

  it('open the frozen sample of a copy under a sub-path', async () => {
    const database = await openDB('schooling:/a/', 1, {
      upgrade: (made) => [made.createObjectStore('work', { keyPath: 'key' }), made.createObjectStore('inherited')],
    });
    for (const entry of frozenAtHome) await database.put('work', entry);
    const tab = await openTab('/a/');
    expect([tab.get(note), tab.get(slots.filedSlot)]).toEqual(frozenAtHome.map(({ value }) => value));
    expect(unfiledWork(tab, Date.now()).count).toBe(0);
  });

  it('are cleared one by one, for good', async () => {
    await databaseWith([released('shared', 1)]);
    await (await openTab('/a/')).clear();
    expect(await notesAt('/a/', '/b/')).toEqual([undefined, 'shared']);
  });

  it('find what a tab of the earlier release saves later, or leaves in the journal, and lose neither version', async () => {
    const shared = await databaseWith([released('first', 1)]);
    await save(await openTab('/b/'), note, 'mine');
    await openTab('/a/');
    await shared.put('work', released('second', 2));
    expect(await notesAt('/a/')).toEqual(['second']);
    localStorage.setItem(
      'schooling:unsaved:old:note/why',
      JSON.stringify({ entry: released('third', 3), isPrecious: true }),
    );
    const [a, b] = [await openTab('/a/'), await openTab('/b/')];
    expect([a.get(note), versionsOf(a), b.get(note), versionsOf(b)]).toEqual([
      'third',
      [],
      'mine',
      ['third', 'second'],
    ]);
  });
});

it('counts what is in no file, and calls it much at five things or after three days', async () => {
  const tab = await openTab();
  const write = (id, savedAt) => tab.adopt({ key: `note/${id}`, value: 'words', savedAt });
  for (const name of ['a.ts', 'b.ts']) tab.adopt({ key: `file/cohesion/${name}`, value: {}, savedAt: 1 });
  for (const id of [1, 2, 3]) write(id, 1);
  tab.set(slots.lastModuleSlot, 8);
  expect(unfiledWork(tab, 2)).toEqual({ count: 4, isMuch: false });
  expect(unfiledWork(tab, 4 * 86_400_000).isMuch).toBe(true);
  write(4, 1);
  expect(unfiledWork(tab, 2)).toEqual({ count: 5, isMuch: true });
  noteFiled(tab, tab.records(), 2);
  write(4, 3);
  expect(unfiledWork(tab, 4)).toEqual({ count: 1, isMuch: false });
  expect(writeHandIn(tab)).not.toContain('"filed"');
  await tab.settled();
});

it('keeps its fingerprints, since saved files hold them', () => {
  expect(fingerprint('blåhval 🐟')).toMatchInlineSnapshot(`"8f2fyr-c"`);
});
