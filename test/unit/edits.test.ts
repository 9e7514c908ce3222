import fc from 'fast-check';
import { expect, it } from 'vitest';
import { applyEdit } from '../../src/course/edits.ts';
import { versionsOf } from '../../src/course/variants.ts';

const FISH = `class Fish {
  swim() {
    let sum = 0;

    sum += 1;
    return sum;
  }
  rest() {
    return sum;
  }
}
`;
const FILES = { 'fish.ts': FISH, 'main.ts': 'show();\n' };
const edited = (...lines) => applyEdit(lines.join('\n'), FILES, 'fish.ts');

it('changes a line, at the indentation that it has in the file', () => {
  expect(edited('- sum += 1;', '+ if (ok) {', '+   sum += 2;', '+ }')).toEqual({
    ...FILES,
    'fish.ts': FISH.replace('    sum += 1;', '    if (ok) {\n      sum += 2;\n    }'),
  });
});

it('chooses between twins by a kept line, and skips from one line to another', () => {
  expect(edited('= rest() {', '-   return sum;', '', '- let sum = 0;', '- ...', '- return sum;')['fish.ts']).toBe(
    'class Fish {\n  swim() {\n  }\n  rest() {\n  }\n}\n',
  );
});

it('reaches other files, and makes new ones', () => {
  expect(edited('--- main.ts', '= show();', '+ show();', '+++ cod.ts', '+ a;', '+', '+ b;')).toEqual({
    'fish.ts': FISH,
    'main.ts': 'show();\nshow();\n',
    'cod.ts': 'a;\n\nb;\n',
  });
});

it.each([
  [['- sum += 2;'], /no longer fits fish.ts.*Expected:\s+sum \+= 2;\s+The nearest is line 5:\s+sum \+= 1;/s],
  [['- let sum = 0;', '- return sum;'], /found others between them/],
  [['- return sum;'], /fits fish.ts at lines 6 and 9/],
  [['+ sum++;'], /to say where/],
  [['- sum += 1;', '- ...'], /to say where/],
  [['sum += 1;'], /at the start of this line/],
  [['--- fisk.ts'], /Expected a file fisk.ts in the solution, and found fish.ts, main.ts/],
  [['+++ main.ts'], /has already/],
  [['+++ cod.ts', '- a;'], /only "\+ " lines/],
  [['- sum += 1;', '', '- let sum = 0;', '- sum += 1;'], /Write them as one/],
])('refuses %j, and says why', (lines, message) => {
  expect(() => edited(...lines)).toThrow(message);
});

it('names the file and the mistake whose edit is wrong', () => {
  const base = { solution: { files: FILES, sliders: {}, order: [] }, focus: 'fish.ts' };
  expect(() => versionsOf([['twice', { edit: '- gone;' }]], base, 'en.yaml')).toThrow(
    'en.yaml, under "twice": It no longer fits',
  );
  expect(() => versionsOf([['none', {}]], base, 'en.yaml')).toThrow('the same as the solution');
});

it('makes the same change whatever else is added around it', () => {
  const others = fc.array(fc.constantFrom('', '// A note', '  other();', '}'));
  fc.assert(
    fc.property(others, others, fc.nat(8), (above, below, indent) => {
      const around = (line) => ({ 'a.ts': [...above, ' '.repeat(indent) + line, ...below].join('\n') });
      expect(applyEdit('- old();\n+ next();', around('old();'), 'a.ts')).toEqual(around('next();'));
    }),
  );
});
