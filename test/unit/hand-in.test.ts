import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { handInText } from '#text/hand-in.ts';
import { linkText } from '#text/link.ts';
import { readHandIn, readHandInFile, writeHandIn } from '../../src/work/hand-in.ts';
import { LinkError, packLink } from '../../src/work/link.ts';
import { mergeWork } from '../../src/work/merge.ts';
import { Project, savedProject } from '../../src/work/project.ts';
import { SavedWork } from '../../src/work/saved-work.ts';
import { fragmentFor, readSharedWork } from '../../src/work/shared-work.ts';
import { fileSlot, noteSlot, passedSlot } from '../../src/work/slots.ts';
import { FileError } from '../../src/work/stored-file.ts';

const frozen = readFileSync('test/data/hand-in-v1.schooling.json');
const bytesOf = (text) => new TextEncoder().encode(text);

/** The value, or the message that the reader would be shown. Any other error fails the test. */
function outcomeOf(read, Refusal) {
  try {
    return read();
  } catch (error) {
    expect(error).toBeInstanceOf(Refusal);
    return error.message;
  }
}

describe('a hand-in', () => {
  it('of version 1 opens whole', () => {
    const { name, work: records } = readHandIn(frozen);
    const work = new SavedWork();
    mergeWork(work, records);
    expect([name, work.records()]).toEqual(['Gruppe Ål 🐟', JSON.parse(frozen).work]);
    expect(work.get(noteSlot('why'))).toBe('No fish is in charge.');
    expect(new Project(work, {}).checkpoints).toMatchObject([
      { name: 'Før hajen', files: { 'main.ts': '// earlier\n' } },
    ]);
    expect(savedProject(work)).toEqual({ 'main.ts': '// mit akvarium\n' });
  });

  it('holds everything but the leave to start by itself', () => {
    const records = [
      { key: 'note/a', value: 'æ', savedAt: 5 },
      { key: 'from/the/future', value: { b: 1 }, savedAt: 6 },
    ];
    const work = SavedWork.of([...records, { key: 'proven/cohesion', value: 'x', savedAt: 7 }]);
    expect(readHandIn(bytesOf(writeHandIn(work))).work).toEqual(records);
  });

  it('keeps its Danish letters when one byte elsewhere has gone wrong', () => {
    const bytes = Buffer.from(frozen);
    bytes[bytes.indexOf('No fish')] = 0xe6;
    expect(readHandIn(bytes).name).toBe('Gruppe Ål 🐟');
  });

  it('opens after Notepad has saved it again', () => {
    const text = `\ufeff${frozen.toString().replaceAll('\n', '\r\n')}`;
    for (const bytes of [bytesOf(text), Buffer.from(text, 'utf16le')])
      expect(readHandIn(bytes)).toEqual(readHandIn(frozen));
  });

  it.each([
    ['', 'empty'],
    ['%PDF-1.7', 'notOurs'],
    ['{"format": "schooling-settings"}', 'notOurs'],
    [frozen.toString().slice(0, 300), 'damaged'],
    ['{"format": "schooling-hand-in", "version": 2}', 'newer'],
  ])('is refused with its reason (%#)', (text, reason) => {
    expect(() => readHandIn(bytesOf(text))).toThrow(handInText[reason]);
  });

  it('over 20 MB is refused before it is read', async () => {
    await expect(readHandInFile({ size: 21 * 2 ** 20 })).rejects.toThrow(handInText.tooLarge);
  });

  it('gives work that can be restored, or a clear message, however it is damaged', () => {
    const spliced = fc
      .tuple(fc.nat(frozen.length), fc.nat(30), fc.uint8Array({ maxLength: 4 }))
      .map(([at, cut, insert]) => Buffer.concat([frozen.subarray(0, at), insert, frozen.subarray(at + cut)]));
    const retyped = fc.tuple(fc.nat(30), fc.jsonValue()).map(([index, value]) => {
      const handIn = JSON.parse(frozen);
      handIn.work[index % handIn.work.length].value = value;
      return bytesOf(JSON.stringify(handIn));
    });
    fc.assert(
      fc.property(fc.oneof(spliced, retyped, fc.uint8Array(), fc.json().map(bytesOf)), (bytes) => {
        const outcome = outcomeOf(() => readHandIn(bytes), FileError);
        if (typeof outcome === 'string') return void expect(Object.values(handInText)).toContain(outcome);
        const work = SavedWork.of(readHandIn(frozen).work);
        mergeWork(work, outcome.work);
        expect(JSON.stringify(work.records())).toContain('No fish is in charge.');
      }),
      { numRuns: 500 },
    );
  });
});

describe('merging', () => {
  const keys = ['note/a', 'note/b', 'file/cohesion/cohesion.ts', 'file/aquarium/main.ts', 'file/aquarium/cod.ts'];
  const computer = (label) =>
    fc
      .uniqueArray(fc.record({ key: fc.constantFrom(...keys), savedAt: fc.nat(9) }), { selector: ({ key }) => key })
      .map((records) =>
        records.map((record) => {
          const text = `${label} wrote ${record.key}`;
          return { ...record, value: record.key.startsWith('note') ? text : { text, starter: '' } };
        }),
      );

  it('loses no text from either side, and changes nothing the second time', () => {
    fc.assert(
      fc.property(computer('home'), computer('school'), (home, school) => {
        const work = SavedWork.of(home);
        mergeWork(work, school);
        const once = JSON.stringify(work.records());
        for (const { value } of [...home, ...school]) expect(once).toContain(value.text ?? value);
        mergeWork(work, school);
        expect(JSON.stringify(work.records())).toBe(once);
      }),
    );
  });

  it('uses the newer text, keeps the older as a version, and adds up progress', () => {
    const record = (slot, value, savedAt) => ({ key: slot.key, value, savedAt });
    const file = fileSlot('cohesion', 'cohesion.ts');
    const [old, recent] = ['old', 'new'].map((text) => ({ text, starter: '' }));
    const work = SavedWork.of([record(file, recent, 2), record(passedSlot('a'), true, 1)]);
    expect(mergeWork(work, [record(file, old, 1), record(passedSlot('b'), true, 1)])).toBe(1);
    expect([work.get(file), work.versions(file)[0].value, work.keys('passed/')]).toEqual([
      recent,
      old,
      ['passed/a', 'passed/b'],
    ]);
  });
});

describe('a link to shared work', () => {
  it('of version 1 opens whole', () => {
    expect(readSharedWork(readFileSync('test/data/work-link-v1.txt', 'utf8').trim())).toEqual({
      exercise: 'cohesion',
      files: { 'cohesion.ts': '// blåhval 🐟\n', 'main.ts': 'not code (' },
      sliders: { Cohesion: { value: 0.01, start: 0.002 } },
    });
  });

  it('gives back any files, or a clear message for any other payload', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme' }), fc.jsonValue(), (text, payload) => {
        expect(
          readSharedWork(`https://example.org/shared/${fragmentFor({ files: { 'main.ts': text } })}`).files['main.ts'],
        ).toBe(text);
        expect(outcomeOf(() => readSharedWork(packLink({ kind: 'work', version: 1 }, payload)), LinkError)).toBe(
          linkText.damaged,
        );
      }),
    );
  });
});
