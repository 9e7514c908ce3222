import { readFileSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { printedHere, printedWithTsc, readCorpus } from './against-tsc.ts';

const corpus = readCorpus(readFileSync('test/data/typescript-programs.txt', 'utf8'));

/** A refusal must point at a line that has its feature. */
const FEATURES = {
  'no-namespace': /\bnamespace\b/,
  'no-decorator': /@\w/,
  'no-accessor': /\baccessor\b/,
  'no-using': /\busing\b/,
  'no-top-level-await': /\bawait\b/,
  'no-module-form': /import\.meta|export =/,
  'no-early-const-enum': /const enum/,
};

let withTsc = {};
beforeAll(() => {
  withTsc = printedWithTsc(corpus);
}, 120_000);

it.each(corpus)('%s means what tsc makes of it, or is refused by name', (name, files) => {
  const { printed, fault } = printedHere(files);
  if (printed) return void expect({ printed, fault }).toEqual({ printed: withTsc[name], fault: undefined });
  expect(Object.keys(FEATURES)).toContain(fault.code);
  expect(files[fault.place.file].split('\n')[fault.place.line - 1]).toMatch(FEATURES[fault.code]);
});

it.each([
  ['a namespace of types', 'namespace Shapes { export type Side = number }\nconst a: Shapes.Side = 1; console.log(a);'],
  ['a declared namespace', 'declare namespace Page { const title: string }\nconsole.log(1);'],
  ['await in a function', 'async function f() { await 0; }\nconsole.log(1);'],
  [
    'names that are keywords elsewhere',
    'const using = 1, accessor = using; class A { accessor = 2 }\nconsole.log(accessor);',
  ],
  ['an enum with no commas', 'enum Way {\n  Up\n  Down\n}\nconsole.log(Way.Down);'],
  ['an assignment to an import', "import { n } from './n';\nn = 1; console.log(n);"],
  [
    'one type imported twice',
    "import { Pen } from 'schooling';\nimport { Pen } from 'schooling';\nlet p: Pen; console.log(1);",
  ],
  ['a file saved on Windows', '\ufefflet a: number\r\ninterface B {}\r\n[a] = [1]\r\nconsole.log(a)\r\n'],
  ['a call to require', "console.log(require('./n').n + 1);"],
])('still runs %s', (_name, source) => {
  expect(printedHere({ 'main.ts': source, 'n.ts': 'export const n = 0;' })).toEqual({ printed: ['1'] });
});
