import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { keptClassText } from '#text/kept-class.ts';
import { attendanceOf, namesInList } from '../../../src/classroom/kept/attendance.ts';
import { readClassFile, writeClassFile } from '../../../src/classroom/kept/class-file.ts';
import { Classes } from '../../../src/classroom/kept/classes.ts';
import { programKeyOf, withoutLayout } from '../../../src/classroom/overview/same-program.ts';
import { listExercises } from '../../../src/course/contents.ts';
import { loadExercise } from '../../../src/course/exercise.ts';
import { loadChecks } from '../../../src/course/programs.ts';
import { diagramFromCode } from '../../../src/diagrams/from-code.ts';
import { FileError } from '../../../src/work/stored-file.ts';
import { classOf } from './a-class.ts';

const frozen = readFileSync('test/data/class-v1.class.json', 'utf8');
const dropped = (text) => [{ file: new Blob([text]), path: 'renamed.txt' }];

async function classesAt(home) {
  const classes = new Classes(home);
  await classes.start();
  return classes;
}

describe('a class', () => {
  it('from a version 1 file opens whole, is there on the next visit, and is gone once deleted', async () => {
    const first = await classesAt('/a/');
    await first.add(dropped(frozen));
    await first.current.value.store.settled();
    await first.load();

    const next = await classesAt('/a/');
    const { name, roster, comments, store, id } = next.current.value;
    const [student] = roster.students.value;
    expect([name, roster.students.value.map((one) => [one.name, one.older.length])]).toEqual([
      '2.x Programmering',
      [
        ['Gruppe Ø', 1],
        ['Gruppe Å', 0],
      ],
    ]);
    expect(comments.written(student).map(({ place }) => place?.line)).toEqual([undefined, 13, undefined]);
    expect(comments.levelOf(student, 'plan')).toBe('good');
    const byKey = ({ records }) => Object.fromEntries(records.map((record) => [record.key, record]));
    expect(byKey(JSON.parse(writeClassFile(id, store)))).toEqual(byKey(JSON.parse(frozen)));
    expect((await classesAt('/b/')).list).toEqual([]);

    await next.delete(next.current.value);
    expect(next.list).toEqual([]);
    expect((await new Classes('/a/').read(id)).store.records()).toEqual([]);
  });

  it('keeps both versions of a comment when its file is opened over newer work, and takes no marks from a file', async () => {
    const classes = await classesAt('/c/');
    await classes.add(dropped(frozen));
    const { roster, comments, store } = classes.current.value;
    const [old] = comments.written(roster.students.value[0]);
    comments.edit(old, 'Rewritten');
    const file = JSON.parse(frozen);
    file.records.push({ key: 'marks/cohesion', value: { marks: {} }, savedAt: 1 });
    await classes.add(dropped(JSON.stringify(file)));
    const [now] = comments.written(roster.students.value[0]);
    expect([now.text, ...comments.versionsOf(now).map(({ value }) => value.text)]).toEqual(['Rewritten', old.text]);
    expect(store.keys('marks/')).toEqual([]);
  });

  it('that is cut short is refused by name', async () => {
    const classes = await classesAt('/d/');
    await classes.add(dropped(frozen.slice(0, 900)));
    expect(classes.current.value.roster.unreadable.value).toMatchObject([
      { path: 'renamed.txt', why: keptClassText.refusals.damaged },
    ]);
  });

  it('is read or clearly refused, whatever one of its entries holds', async () => {
    await fc.assert(
      fc.asyncProperty(fc.nat(), fc.jsonValue(), async (pick, value) => {
        const file = JSON.parse(frozen);
        file.records[pick % file.records.length].value = value;
        const read = await readClassFile(new Blob([JSON.stringify(file)])).catch((error) => error);
        if (read instanceof Error) expect(read).toBeInstanceOf(FileError);
        else expect(classOf(read.records).roster.students.value.length).toBeGreaterThan(0);
      }),
    );
  });
});

describe('who is missing', () => {
  const student = (name, sender = { name: 'x.json' }) => ({ name, newest: { name, sender }, older: [] });
  const LIST = '1. Søren Test\nÅse Prøve\t12\tase@example.org\nEksempel, Ib\nIb Andet\n\nEa Femte';
  const ALL = ['Søren Test', 'Åse Prøve', 'Eksempel, Ib', 'Ib Andet', 'Ea Femte'];

  it.each([
    [student('soeren test'), ['Søren Test']],
    [student('Aase'), ['Åse Prøve']],
    [student('Ib Eksempel'), ['Eksempel, Ib']],
    [student('Søren og Ea'), ['Søren Test', 'Ea Femte']],
    [student('Søren Mellem Test'), ['Søren Test']],
    [student('The fish team', { name: 'femteea', id: '4' }), ['Ea Femte']],
    [student('Ib'), []],
  ])('knows a name however it is written (%#)', (one, present) => {
    expect(attendanceOf(LIST, [one])).toEqual({
      missing: ALL.filter((name) => !present.includes(name)),
      unlisted: present.length > 0 ? [] : [one.name],
    });
  });

  it('needs a hand-in from each of two with the same name', () => {
    expect(attendanceOf('Ib Test\nIb Test', [student('Ib Test')]).missing).toEqual(['Ib Test']);
  });

  it('is everyone on any list before the first hand-in, and nobody once all have handed in', () => {
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...'abØå .,;\t\n@1-') }), (list) => {
        const names = namesInList(list);
        expect(attendanceOf(list, []).missing).toEqual(names);
        expect(
          attendanceOf(
            list,
            names.map((name) => student(name)),
          ),
        ).toEqual({ missing: [], unlisted: [] });
      }),
    );
  });
});

describe('answers that are marked as one', () => {
  it('may differ in comments and layout, and not in texts or line breaks', () => {
    const same = (a, b) => withoutLayout(a) === withoutLayout(b);
    expect(same('const a = 1;\nlog(a);', '// Mine\n\n  const a = /* one */ 1; // set\r\n\tlog(a);\n')).toBe(true);
    expect(same("log('a  // b');", "log('a // b');")).toBe(false);
    expect(same('function f() { return 1; }', 'function f() { return /*\n*/ 1; }')).toBe(false);
  });

  it.each(listExercises().map(({ id }) => id))('never include a mistake and the solution of %s', (id) => {
    const { kind, solution, start, mistakes } = loadExercise(id);
    const checks = loadChecks(id);
    const keyOf = (version) =>
      programKeyOf(
        { checks },
        kind === 'diagram' ? { diagram: diagramFromCode(Object.values(version.files)) } : version,
      );
    expect([start, ...mistakes.values()].map(keyOf)).not.toContain(keyOf(solution));
  });
});
