import fc from 'fast-check';
import { expect, it } from 'vitest';
import { listExercises } from '../../src/course/contents.ts';
import { loadExercise } from '../../src/course/exercise.ts';
import { withMissingParts } from '../../src/desk/files/missing-parts.ts';
import { compile } from '../../src/runner/compile/compile.ts';

const given = { 'fish.ts': 'class Fish {\n  sight: number = 9;\n\n  // Why.\n  see(): void {\n    ___;\n  }\n}\n' };
const withOutline = (source, file = 'fish.ts') => withMissingParts({ [file]: source }, given);

it('puts attributes first and methods last, in whichever file has the class', () => {
  expect(withOutline('class Fish {\n  swim() {}\n}\nclass Cod extends Fish {}\n', 'mine.ts')).toEqual({
    files: {
      'mine.ts':
        'class Fish {\n  sight: number = 9;\n  swim() {}\n\n  // Why.\n  see(): void {\n    ___;\n  }\n}\nclass Cod extends Fish {}\n',
    },
    added: ['sight', 'see'],
  });
});

it('adds nothing twice, and nothing to a class that is not closed', () => {
  expect(withOutline('class Fish {\n  sight = 1;\n  see(other Fish {\n  }\n}').added).toEqual([]);
  expect(withOutline('class Fish {\n  swim() {\n}').added).toEqual([]);
});

it('adds a whole file for a missing class, but never over a file with something in it', () => {
  expect(withOutline('// class Fish {}', 'main.ts').files).toEqual(given);
  expect(withOutline('const mine = 1;').files).toEqual({});
});

it('keeps every character of the student’s, whatever they have written, and is then done', () => {
  const lines = [
    'swim() {}',
    'sight = 2',
    '// see() }',
    "name = '}';",
    '/* { */',
    'x: number // last',
    'see(a) { return a }',
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...lines)), fc.constantFrom('\n', '\r\n', '\n\n'), (members, end) => {
      const source = ['export class Fish {', ...members, '}'].join(end);
      const after = withOutline(source).files['fish.ts'] ?? source;
      const rest = after.replace('sight: number = 9;', '').replace(/\/\/ Why[^}]*\}/, '');
      expect(rest.replace(/\s/g, '')).toBe(source.replace(/\s/g, ''));
      expect(compile({ 'main.ts': after }).fault).toBeUndefined();
      expect(withOutline(after).added).toEqual([]);
    }),
  );
});

it('gives each exercise’s start something from its outline, and its solution nothing', () => {
  const outlined = listExercises()
    .map(({ id }) => loadExercise(id))
    .filter(({ outline }) => Object.keys(outline).length > 0);
  expect(outlined.length).toBeGreaterThan(0);
  for (const { id, start, solution, outline } of outlined) {
    const { files, added } = withMissingParts(start.files, outline);
    expect(added.length, id).toBeGreaterThan(0);
    expect(compile({ ...start.files, ...files }).fault, id).toBeUndefined();
    expect(withMissingParts(solution.files, outline).added, id).toEqual([]);
  }
});
