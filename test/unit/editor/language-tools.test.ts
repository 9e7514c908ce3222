import { expect, it } from 'vitest';
import { startNodeLanguageTools } from '../../../src/editor/language/node-tools.ts';
import { applyEdits } from '../../../src/feedback/problem.ts';

const tools = startNodeLanguageTools();
const cod =
  "import { Fish } from 'schooling';\nexport class Cod extends Fish {\n  /** Opens wide. */\n  gulp(): void {}\n}";

/** The cursor is at the ‸. */
function at(text) {
  const source = `import { Vector } from 'schooling';\nimport { Cod } from './cod';\n${text}`;
  return { files: { 'cod.ts': cod, 'main.ts': source.replace('‸', '') }, file: 'main.ts', offset: source.indexOf('‸') };
}

it("completes from the student's other files and from the library", () => {
  const names = tools.suggest(at('new Cod(Vector.zero).‸')).map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(['gulp', 'cohesion', 'velocity']));
});

it('leaves out the built-in names that the course has no use for', () => {
  const names = tools.suggest(at('const speed = 1; s‸')).map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(['speed', 'Math', 'Cod']));
  expect(names).not.toContain('SharedArrayBuffer');
});

it("shows the library's own comments, and the student's", () => {
  expect(tools.hover(at('Vector.zero.mi‸nus(Vector.zero)'))).toMatchObject({
    signature: 'Vector.minus(other: Vector): Vector',
    text: expect.stringContaining('The arrow from A to B'),
  });
  expect(tools.describeSuggestion(at('new Cod(Vector.zero).‸'), 'gulp').text).toBe('Opens wide.');
});

it('marks the parameter being typed', () => {
  const { signature, active } = tools.signature(at('new Vector(1, ‸)'));
  expect(signature.slice(active.from, active.to)).toBe('y: number');
});

it.each([
  ['plain JavaScript', 'class A { constructor(x) { this.x = x; } go(b) { let c = 1; c = "a"; return b.y + this.z; } }'],
  [
    'an undeclared field among types',
    'class A { constructor(x: number) { this.x = x; } go(b) { return this.x + b; } }',
  ],
  ['a half-typed line', 'const a: number = Vector.zero.'],
])('does not nag about %s', (_name, source) => {
  expect(tools.complaints(at(source).files, 'main.ts')).toEqual([]);
});

it('formats on request', () => {
  const messy = 'class A{\ngo(a:number){\nif(a>1){\nreturn a+1\n}\n}\n}';
  expect(applyEdits(messy, tools.format({ 'a.ts': messy }, 'a.ts'))).toBe(
    'class A {\n  go(a: number) {\n    if (a > 1) {\n      return a + 1;\n    }\n  }\n}',
  );
});

it('underlines the use of a private attribute in a file that has no types of its own', () => {
  const files = {
    'jar.ts': 'export class Jar { private flakes: number = 1; }',
    'main.ts': "import { Jar } from './jar';\nnew Jar().flakes = -50;\nnew Jar().lid = 1;",
  };
  const complaints = startNodeLanguageTools().complaints(files, 'main.ts');
  expect(complaints.map(({ fault }) => fault.values.underlined)).toEqual(['flakes']);
});
