import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { handInText } from '#text/hand-in.ts';
import { intakeText } from '#text/intake.ts';
import { senderOf } from '../../../src/classroom/intake/sender.ts';
import { unpack } from '../../../src/classroom/intake/unpack.ts';
import { Roster } from '../../../src/classroom/roster.ts';
import { handInOf } from './hand-ins.ts';

const told = async (bytes) =>
  (await unpack(new Blob([bytes]), 'all.zip')).map(({ path, handIn, why }) => [path, handIn?.name ?? why]);

/** A zip with a number changed in the list at its end, in the first entry. */
function withEntryField(zip, offset, value) {
  const changed = Buffer.from(zip);
  changed.writeUInt32LE(value, changed.indexOf('PK\x01\x02', 0, 'latin1') + offset);
  return changed;
}

describe('a zip', () => {
  it('gives the hand-ins at any depth and by any name, and passes over stray files', async () => {
    const zip = zipSync({
      'a/b/work.txt': handInOf('Al'),
      'a/.DS_Store': new Uint8Array(4),
      '__MACOSX/a/._work.txt': new Uint8Array(4),
      'b.zip': [zipSync({ 'c.zip': zipSync({ x: handInOf('Bo') }) }), { level: 0 }],
      'report.docx': zipSync({ 'word/document.xml': new TextEncoder().encode('<w/>') }),
      'cut.json': handInOf('Cy').subarray(0, 40),
    });
    expect(await told(zip)).toEqual([
      ['all.zip/a/b/work.txt', 'Al'],
      ['all.zip/b.zip/c.zip/x', 'Bo'],
      ['all.zip/report.docx', handInText.notOurs],
      ['all.zip/cut.json', handInText.damaged],
    ]);
  });

  it.each([
    ['code page 850', [0x53, 0x9b, 0x8f, 0x78, 0x78, 0x78], 'SøÅxxx'],
    ['UTF-8 without its flag', [0x53, 0xc3, 0xb8, 0xc3, 0x85, 0x78], 'SøÅx'],
    ['the UTF-8 of a Mac', [0x53, 0xc3, 0xb8, 0x41, 0xcc, 0x8a], 'SøÅ'],
  ])('reads names in %s', async (_kind, bytes, name) => {
    const zip = Buffer.from(zipSync({ '######': handInOf('') }));
    zip.set(bytes, zip.lastIndexOf('######'));
    expect(await told(zip)).toEqual([[`all.zip/${name}`, '']]);
  });

  it('goes on past a file that is damaged or has a password', async () => {
    const zip = zipSync({ a: handInOf('Al'), b: handInOf('Bo') });
    const damaged = Buffer.from(zip).fill(0xff, 31, 40);
    for (const [bytes, why] of [
      [damaged, intakeText.damagedEntry],
      [withEntryField(zip, 8, 1 + (8 << 16)), intakeText.password],
    ])
      expect((await told(bytes)).map(([, said]) => said)).toEqual([why, 'Bo']);
  });

  it('is refused whole when it is too large, too full or too deep', async () => {
    const good = { a: handInOf('Al') };
    const nested = (depth) => (depth === 1 ? zipSync(good) : zipSync({ ...good, 'in.zip': nested(depth - 1) }));
    const many = Object.fromEntries(Array.from({ length: 5001 }, (_, at) => [at, new Uint8Array()]));
    for (const [zip, why] of [
      [withEntryField(zipSync(good), 24, 501 * 2 ** 20), intakeText.tooLarge],
      [zipSync(many, { level: 0 }), intakeText.tooMany],
      [nested(4), intakeText.tooDeep],
    ])
      expect(await told(zip)).toEqual([['all.zip', why]]);
    expect(await told(nested(3))).toHaveLength(3);
  });

  it('is refused when it inflates past the limit, whatever sizes it gives', async () => {
    const inner = withEntryField(zipSync({ zeros: new Uint8Array(21 * 2 ** 20) }), 24, 10);
    const zip = zipSync(Object.fromEntries(Array.from({ length: 25 }, (_, at) => [at, inner])));
    expect(await told(zip)).toEqual([['all.zip', intakeText.tooLarge]]);
  });

  it('gets a sentence and no crash, however it is damaged', async () => {
    const zip = zipSync({ a: handInOf('Al'), 'b.zip': zipSync({ c: handInOf('Bo') }) });
    const changes = fc.array(fc.tuple(fc.nat(zip.length - 1), fc.nat(255)), { maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(changes, fc.nat(60), async (bytes, cut) => {
        const damaged = zip.slice(0, zip.length - Math.max(0, cut - 30));
        for (const [at, value] of bytes) damaged[at] = value;
        const found = await told(damaged);
        expect(found.length).toBeGreaterThan(0);
        for (const [, said] of found) expect(said).toBeTypeOf('string');
      }),
    );
  });
});

it.each([
  [
    'all.zip/Al Bo_12_assignsubmission_file/x.json',
    { name: 'Al Bo', id: '12', folder: 'Al Bo_12_assignsubmission_file' },
  ],
  [
    'all.zip/Al Bo_12_assignsubmission_file_x.json',
    { name: 'Al Bo', id: '12', folder: 'Al Bo_12_assignsubmission_file' },
  ],
  ['all.zip/boal_LATE_12_345_x.json', { name: 'boal', id: '12' }],
  ['class/Al/x.json', { name: 'Al/x.json' }],
  ['x.json', { name: 'x.json' }],
])('finds the sender in %s', (path, sender) => {
  expect(senderOf(path)).toEqual(sender);
});

describe('a roster', () => {
  async function rosterOf(...files) {
    const roster = new Roster();
    await roster.add(
      files.map(([path, name, savedAt]) => ({ path, file: new Blob([handInOf(name, { 'note/a': 'x' }, savedAt)]) })),
    );
    return roster;
  }
  const rowsOf = ({ students }) =>
    students.value.map(({ name, newest, older }) => [name, ...[newest, ...older].map(({ savedAt }) => savedAt)]);

  it('counts the newest of a student’s hand-ins, takes the same one only once, and sorts Ø after Z', async () => {
    const roster = await rosterOf(
      ['a', 'Ø', 1],
      ['b', 'P', 5],
      ['c', ' p', 9],
      ['d', 'P', 5],
      ['e', 'P', 2],
      ['f', 'Z', 1],
    );
    expect(rowsOf(roster)).toEqual([
      ['P', 9, 5, 2],
      ['Z', 1],
      ['Ø', 1],
    ]);
  });

  it('keeps two of one name apart when the school’s system does, and can be put right by hand', async () => {
    const roster = await rosterOf(['A_1_assignsubmission_file/x', 'Al', 1], ['B_2_assignsubmission_file/x', 'Al', 2]);
    expect(rowsOf(roster)).toEqual([
      ['Al', 1],
      ['Al (2)', 2],
    ]);
    roster.merge(...roster.students.value);
    expect(rowsOf(roster)).toEqual([['Al', 2, 1]]);
    roster.split(roster.students.value[0].newest);
    roster.remove(roster.students.value[0]);
    expect(rowsOf(roster)).toEqual([['Al (2)', 2]]);
  });
});
