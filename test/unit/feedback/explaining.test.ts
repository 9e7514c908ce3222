import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mendText } from '#text/mends.ts';
import { problemText } from '#text/problems.ts';
import { startNodeLanguageTools } from '../../../src/editor/language/node-tools.ts';
import { EMPTY_TANK_CODES } from '../../../src/feedback/empty-tank.ts';
import { explain } from '../../../src/feedback/explain.ts';
import { applyEdits } from '../../../src/feedback/problem.ts';
import { fill } from '../../../src/i18n/template.ts';
import { compile } from '../../../src/runner/compile/compile.ts';
import { problemIn, withDrawing, withFish, withRule } from '../runner/run-code.ts';
import { FINDINGS } from './findings.ts';
import { HABITS } from './habits.ts';
import { CLASH, rule, WHEN_RUN, ZERO } from './slips.ts';
import { EMPTY_TANKS, TRACED } from './traced.ts';

const ALL_RUN = [...WHEN_RUN, ...HABITS, ...TRACED, ...EMPTY_TANKS];

const WHEN_TYPED = [
  ['private-member', withFish('  private secret = 1;\n}\nconst a: number = new MyFish(Vector.zero).secret;\n{'), 5],
  ['abstract-class', withFish('}\nabstract class A { a: number = 1 }\nnew A();\n{'), 5],
  ['argument-count', withRule('return new Vector(1);'), 4],
  ['type-mismatch', withRule('return 5;'), 4],
  ['function-for-value', withRule('return this.velocity.normalized;'), 4],
  ['missing-return', withRule(`if (neighbours.length > 0) ${ZERO}`), 3],
  ['p5-vector-name', withRule('return this.velocity.add(this.velocity);'), 4],
  ['missing-this', withRule('return velocity;'), 4],
  ['missing-new', withRule('return Vector(1, 2);'), 4],
  ['vector-is-readonly', rule('this.position.x = 1;'), 4],
  ['vector-arithmetic', rule('const a = this.position + this.velocity;'), 4],
  ['misspelt-member', withDrawing('p.elipse(1, 2, 3);'), 4],
  ['name-clash', withFish(CLASH), 3],
  ['chained-comparison', rule('console.log(-1 < this.size < 1);'), 4],
  ['never-equal', rule("const a = 1 === 'one';"), 4],
  ['type-error', rule("const a = 'one' * 2;"), 4],
];

function expectSaid(problem, code, files, line) {
  expect(problem).toMatchObject({ code, place: { file: Object.keys(files)[0], line } });
  expect(fill(problemText[code].join(' '), problem.values)).not.toMatch(/\{\w+\}/);
}

describe('when run', () => {
  it.each(ALL_RUN)('%s (%#)', (code, files, line, repaired) => {
    const steps = EMPTY_TANK_CODES.includes(code) ? 65 : 5;
    const problem = problemIn(files, steps);
    expectSaid(problem, code, files, line);
    expect(problem.repair !== undefined).toBe(repaired !== undefined);
    if (!repaired) return;
    const source = applyEdits(problem.repair.source, problem.repair.edits);
    expect(source).toContain(repaired);
    expect(problemIn({ ...files, [problem.repair.file]: source }, steps)).toBeUndefined();
  });
});

describe('when typed', () => {
  const tools = startNodeLanguageTools();
  it.each(WHEN_TYPED)('%s', (code, files, line) => {
    const [{ fault }] = tools.complaints(files, 'my-fish.ts');
    expectSaid(explain(fault, files, compile(files).program), code, files, line);
  });
});

// A sketch needs a browser, so its problems are in `test/browser/p5-sketches.spec.ts`.
it('has a case above for every problem that has a line, other than the rarer mends and those of sketches', () => {
  const tested = [...ALL_RUN, ...WHEN_TYPED, ...FINDINGS].map(([code]) => code);
  const untested = Object.keys(problemText).filter(
    (code) => !tested.includes(code) && !(code in mendText) && !code.startsWith('p5-'),
  );
  expect(untested).toEqual(['lacks-member', 'missing-export', 'no-aquarium', 'unresponsive', 'cannot-start']);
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
