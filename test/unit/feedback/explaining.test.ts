import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LanguageTools } from '../../../src/editor/language/language-tools.ts';
import { explain } from '../../../src/feedback/explain.ts';
import { applyEdits } from '../../../src/feedback/problem.ts';
import { problemText } from '../../../src/i18n/problems.ts';
import { fill } from '../../../src/i18n/template.ts';
import { compile } from '../../../src/runner/compile/compile.ts';
import { problemIn, withDrawing, withFish, withRule } from '../runner/run-code.ts';

const ZERO = 'return Vector.zero;';
const rule = (...lines) => withRule([...lines, ZERO].map((line) => `    ${line}`).join('\n'));
const main = (text) => ({ 'main.ts': text });
const tank = (member) => main(`class Tank {\n  fish: Tank[] = [];\n  ${member}\n}\nnew Tank().use(new Tank());`);
const CLASH = `  cohesion: number = 0.002;\n  cohesion(): Vector { ${ZERO} }\n  steer(): Vector { return this.cohesion(); }`;
const COD =
  'export class Cod {\n  name: string = "cod";\n  meet(mates: Cod[]): void {\n    for (const mate of mates) mate.name.trim();\n  }\n}';
const withCod = (text) => ({ 'main.ts': `import { Cod } from './cod';\n${text}`, 'cod.ts': COD });

// The problem's code, the program, its line, and what a repair must put in the file. After a repair, nothing is wrong.
const WHEN_RUN = [
  ['curly-quote', rule('console.log(“it’s – fine”);'), 4, '"it’s – fine"'],
  ['curly-quote', rule('', 'console.log(‘fish’);'), 5, "'fish'"],
  ['long-dash', rule('const a = 3 – 1;'), 4, '3 - 1'],
  ['maths-sign', rule('const a = 3 × 2;'), 4, '3 * 2'],
  ['invisible-character', rule('const a =\u200b 1;'), 4, 'a = 1'],
  ['non-breaking-space', rule("const a\u00a0= 'x\u00a0y';"), 4, "a = 'x\u00a0y'"],
  ['unclosed-bracket', rule('for (const other of neighbours) {', '  console.log(other);'), 4],
  ['unclosed-bracket', rule('', 'const a = this.position.plus(this.velocity;'), 5],
  ['extra-bracket', rule('const a = this.position.length());'), 4],
  ['extra-bracket', rule('if (neighbours.length > 0)', '  console.log(1);', '}'), 6],
  ['unclosed-text', rule("console.log('fish);"), 4],
  ['keyword-in-class', withFish('  function rest() {}'), 3, '  rest() {}'],
  ['keyword-in-class', withFish('  let energy = 3;'), 3],
  ['declared-twice', rule('let sum = 0;', 'let sum = 1;'), 5],
  ['return-outside', main('const a = 1;\nreturn a;'), 2],
  ['decimal-comma', rule('const a = 0,5;'), 4, '0.5'],
  ['decimal-comma', withRule('return this.velocity.times(0,01);'), 4, 'times(0.01)'],
  ['method-outside', main('class A {\n}\n\nplus(other: A): A {\n  return other;\n}'), 4],
  ['syntax', rule('const a = ;'), 4],
  ['file-too-large', main(`// ${'x'.repeat(200_000)}`), 1],

  ['no-such-file', main("\nimport { a } from 'p5';\na();"), 2],
  ['misspelt-file', main("import { show } from 'scholing';\nshow({ update() {} });"), 1, "'schooling'"],
  ['no-such-export', main("import { Shark } from 'schooling';\nnew Shark();"), 1],
  ['misspelt-name', main("import { Vectr } from 'schooling';\nnew Vectr(1, 2);"), 1, 'new Vector('],
  ['unknown-name', rule('for (const other of neighbours) { const offset = other; }', 'console.log(offset);'), 5],
  ['misspelt-name', rule('console.log(neighbors.length);'), 4, 'neighbours.length'],
  ['misspelt-name', rule('const a = sqrt(4);'), 4, 'Math.sqrt(4)'],
  ['missing-this', rule('const a = position.x;'), 4, 'this.position.x'],
  ['missing-this', rule('const a = location.x;'), 4, 'this.position.x'],
  ['missing-this', rule('const a = sight;'), 4, 'this.flock.sight'],
  ['missing-import', rule('const a = random(3);'), 4, 'Vector, random }'],
  ['missing-pen', withDrawing("fill('red');"), 4, "p.fill('red')"],
  ['create-vector', withRule('return createVector(0, 0);'), 4, 'new Vector(0, 0)'],
  ['p5-vector-name', withRule('return this.velocity.add(Vector.zero);'), 4, '.plus('],
  ['p5-vector-name', withRule('return this.velocity.sub(this.velocity);'), 4, '.minus('],
  ['p5-vector-name', withRule('return this.velocity.mult(0);'), 4, '.times('],
  ['p5-vector-name', rule('const speed = this.velocity.mag();'), 4, '.length()'],
  [
    'misspelt-member',
    rule(
      'for (const a of neighbours) {',
      '}',
      'while (false) {}',
      '/* a',
      'block',
      'comment */',
      'const b = this.velocity',
      '  .times(2)',
      '  .normalised();',
    ),
    12,
    '.normalized()',
  ],
  ['misspelt-member', rule('const a = this.positon.x;'), 4, 'this.position.x'],
  ['misspelt-member', withRule('return this.velocity.times(this.flock.cohesoin);'), 4, 'flock.cohesion'],
  ['no-such-member', rule('this.photosynthesise();'), 4],
  ['vector-method-on-other', rule('let sum = 0;', 'sum = sum.plus(this.position);'), 5],
  ['not-a-method', rule('const n = neighbours.length();'), 4, 'neighbours.length;'],
  ['method-not-called', rule('if (this.velocity.length > 9) console.log(1);'), 4, 'length() > 9'],
  ['method-not-called', withDrawing('p.rotate(this.velocity.heading);'), 4, 'heading())'],
  ['method-not-called', withRule('return Vector.zero.times(this.velocity.length);'), 4, 'length())'],
  ['misspelt-override', withFish(`\n  seperation(neighbours: Fish[]): Vector { ${ZERO} }`), 4, 'separation('],
  ['misspelt-override', withFish('  Draw(p: Pen): void {}'), 3, 'draw('],

  ['missing-new', withRule('return Vector(0, 0);'), 4, 'new Vector(0, 0)'],
  ['missing-super', withFish('  constructor() {\n    this.size = 3;\n  }'), 4],
  ['missing-super', withFish('\n  constructor() {\n    const a = 1;\n  }'), 4],
  ['name-clash', withFish(CLASH), 3],
  ['declared-again', withCod('class Ling extends Cod {\n  name: string;\n}\nnew Cod().meet([new Ling()]);'), 3],
  ['hidden-attribute', tank('use() { for (const fish of fish) fish.use(); }'), 3, 'fish of this.fish'],
  ['hidden-attribute', tank('use(fish: Tank) { fish.push(fish); }'), 3, 'this.fish.push(fish)'],
  ['empty-call', withCod('\nnew Cod().meet();'), 3],
  ['constant-changed', rule('const sum = Vector.zero;', 'sum = sum.plus(sum);'), 5, 'let sum'],
  ['used-too-early', rule('console.log(a);', 'const a = 1;'), 4],
  ['undefined-value', rule('const a = neighbours[99].position;'), 4],
  ['not-a-list', rule('for (const other of this.flock) console.log(other);'), 4],
  ['read-only', withFish('  constructor(p, v) {\n    super(p, v);\n    this.flock.sight = 9;\n  }'), 5],

  ['vector-arithmetic', withRule('return this.position + this.velocity;'), 4],
  ['vector-arithmetic', withRule('return this.velocity * 2;'), 4],
  ['vector-arithmetic', rule('let sum = 0;', 'sum += this.position;'), 5],
  ['vector-is-readonly', rule('this.position.x = 5;'), 4, 'this.position = new Vector(5, this.position.y);'],
  [
    'vector-is-readonly',
    rule('this.velocity.y *= 1 - 2;'),
    4,
    'new Vector(this.velocity.x, this.velocity.y * (1 - 2));',
  ],
  ['dropped-result', rule('let sum = Vector.zero;', 'sum.plus(this.position);'), 5, 'sum = sum.plus('],
  ['needs-vector', withRule('return this.velocity.plus(1);'), 4],
  ['needs-number', withRule('return this.velocity.times(this.position);'), 4],
  ['needs-neighbours', withFish('  update() {\n    super.update();\n  }'), 4],
  ['returns-nothing', withRule(''), 3],
  ['returns-no-vector', withRule('return 0;'), 3],
  ['field-not-a-vector', withFish('  swim() {\n    this.position = 3;\n  }'), 3],
  ['divided-by-zero', withRule('const mean = this.position.dividedBy(0);\nreturn mean.times(2);'), 4],
  ['not-finite', withRule('return new Vector(Math.sqrt(-1), 0);'), 3],

  ['assignment-in-condition', rule('let n = 1;', 'if (n = 0) n++;'), 5, 'n === 0'],
  ['empty-if', rule('if (neighbours.length > 0); {', '}'), 4, '> 0) {'],
  ['caret', rule('const a = this.size ^ 2;'), 4, '** 2'],
  ['for-in', rule('for (const other in neighbours) console.log(other.size);'), 4, 'other of'],

  ['pen-lacks', withDrawing("p.loadImage('cod.png');"), 4],
  ['pen-elsewhere', withDrawing('p.random(3);'), 4],
  ['misspelt-member', withDrawing('p.elipse(1, 2, 3);'), 4, 'p.ellipse('],
  ['pen-colour', withDrawing('p.fill(undefined);'), 4],
  ['pen-colour', withDrawing("p.fill('oragne');"), 4],
  ['pen-number', withDrawing('p.translate(this.position);'), 4],
  ['pen-word', withDrawing("p.endShape('shut');"), 4],
  ['pen-too-many', withDrawing('p.rotate(0,5);'), 4],
  ['too-much-drawing', withDrawing('for (let i = 0; i < 300000; i++) p.point(i, i);'), 4],

  ['cannot-show', main("import { Aquarium, show } from 'schooling';\nshow(Aquarium);"), 2],
  ['unknown-parameter', main("import { Flock } from 'schooling';\nnew Flock({ wings: 2 });"), 2],
  ['misspelt-name', main("import { Flock } from 'schooling';\nnew Flock({\n  cohesoin: 2 });"), 3, 'cohesion:'],
  ['parameter-value', main("import { Flock } from 'schooling';\nnew Flock({ count: -1 });"), 2],
  ['bad-slider', rule("slider('Up', 5, 1, 3);"), 4],
  ['slider-twice', main("import { slider } from 'schooling';\nslider('A', 0, 1, 0);\nslider('A', 0, 2, 0);"), 3],
  ['too-many-sliders', rule('for (let i = 0; i < 30; i++) slider(String(i), 0, 1, 0);'), 4],
  ['no-timers', rule('setTimeout(() => 1, 100);'), 4],
  ['outside-the-tank', rule("localStorage.getItem('a');"), 4],

  ['endless-loop', rule('for (;;);'), 4],
  ['endless-loop', rule('', 'do {} while (true);'), 5],
  ['endless-loop', rule('const list = [1];', 'for (const item of list) list.push(item);'), 5],
  ['endless-loop', rule('while (true) {', '  for (let i = 0; i < 1000; i++) {}', '}'), 4],
  ['endless-loop', rule('for (let i = 0; i < 1000; i++) {', '  while (i < 1) {}', '}'), 5],
  ['endless-recursion', withRule('return this.cohesion(neighbours);'), 4],
  ['runtime', rule("throw new Error('Not today');"), 4],
];

const WHEN_TYPED = [
  ['private-member', withFish('  private secret = 1;\n}\nconst a: number = new MyFish(Vector.zero).secret;\n{'), 5],
  ['abstract-class', withFish('}\nabstract class A { a: number = 1 }\nnew A();\n{'), 5],
  ['argument-count', withRule('return new Vector(1);'), 4],
  ['type-mismatch', withRule('return 5;'), 4],
  ['missing-return', withRule(`if (neighbours.length > 0) ${ZERO}`), 3],
  ['p5-vector-name', withRule('return this.velocity.add(this.velocity);'), 4],
  ['missing-this', withRule('return velocity;'), 4],
  ['missing-new', withRule('return Vector(1, 2);'), 4],
  ['vector-is-readonly', rule('this.position.x = 1;'), 4],
  ['vector-arithmetic', rule('const a = this.position + this.velocity;'), 4],
  ['misspelt-member', withDrawing('p.elipse(1, 2, 3);'), 4],
  ['name-clash', withFish(CLASH), 3],
  ['chained-comparison', rule('console.log(-1 < this.size < 1);'), 4],
  ['type-error', rule("const a = 1 === 'one';"), 4],
];

function expectSaid(problem, code, files, line) {
  expect(problem).toMatchObject({ code, place: { file: Object.keys(files)[0], line } });
  expect(fill(problemText[code].join(' '), problem.values)).not.toMatch(/\{\w+\}/);
}

describe('when run', () => {
  it.each(WHEN_RUN)('%s (%#)', (code, files, line, repaired) => {
    const problem = problemIn(files);
    expectSaid(problem, code, files, line);
    expect(problem.repair !== undefined).toBe(repaired !== undefined);
    if (!repaired) return;
    const source = applyEdits(problem.repair.source, problem.repair.edits);
    expect(source).toContain(repaired);
    expect(problemIn({ ...files, [problem.repair.file]: source })).toBeUndefined();
  });
});

describe('when typed', () => {
  const tools = new LanguageTools();
  it.each(WHEN_TYPED)('%s', (code, files, line) => {
    const [{ fault }] = tools.complaints(files, 'my-fish.ts');
    expectSaid(explain(fault, files, compile(files).program), code, files, line);
  });
});

it('has a case above for every problem that has a line', () => {
  const tested = [...WHEN_RUN, ...WHEN_TYPED].map(([code]) => code);
  const untested = Object.keys(problemText).filter((code) => !tested.includes(code));
  expect(untested).toEqual(['missing-export', 'no-aquarium', 'unresponsive', 'cannot-start']);
});

it.each([
  ['TypeError: this.velocity.mag is not a function', 'p5-vector-name'],
  ['TypeError: can\'t access property "x", this.positon is undefined', 'misspelt-member'],
  ["TypeError: undefined is not an object (evaluating 'this.positon.x')", 'misspelt-member'],
  ["ReferenceError: Can't find variable: velocity", 'missing-this'],
  ['InternalError: too much recursion', 'endless-recursion'],
  ["TypeError: class constructors must be invoked with 'new'", 'missing-new'],
])("understands other browsers' words: %s", (detail, code) => {
  const files = rule('Vector(velocity, this.positon.x, this.velocity.mag());');
  const fault = { code: 'runtime', values: {}, place: { file: 'my-fish.ts', line: 4 }, detail };
  expect(explain(fault, files, compile(files).program).code).toBe(code);
});

it('gives any damaged program either code or a problem on one of its lines', () => {
  const source = rule('for (const other of neighbours) {', "  console.log('a', `b`, [other]); // c", '}')['my-fish.ts'];
  const damage = fc.tuple(
    fc.nat(source.length),
    fc.nat(6),
    fc.string({ unit: fc.constantFrom(...'(){}[]\'"`“–,;.\n/*æ#'), maxLength: 3 }),
  );
  fc.assert(
    fc.property(damage, ([at, cut, insert]) => {
      const files = { 'a.ts': source.slice(0, at) + insert + source.slice(at + cut) };
      const { program, fault } = compile(files);
      if (program) return void expect(() => new Function(program['a.ts'].code)).not.toThrow();
      const { code, place } = explain(fault, files);
      expect(Object.keys(problemText)).toContain(code);
      expect(files['a.ts'].split('\n')[place.line - 1]).toBeDefined();
    }),
    { numRuns: 1500 },
  );
});
