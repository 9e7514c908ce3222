import fc from 'fast-check';
import { expect, it } from 'vitest';
import { changedLines } from '../../../src/feedback/changed-lines.ts';
import { compileOrThrow } from '../../../src/runner/compile/compile.ts';
import { Syntax } from '../../../src/runner/compile/syntax.ts';
import { Recording } from '../../../src/runner/record/recording.ts';
import { Linker } from '../../../src/runner/worker/linker.ts';

const { expression } = fc.letrec((tie) => {
  const part = tie('expression');
  const made = (write) => fc.tuple(part, part).map(([a, b]) => write(a, b));
  return {
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(
        '0',
        '2.5',
        "'a'",
        'null',
        'undefined',
        'count',
        'count++',
        'box',
        'box.size',
        'box.gone',
        'list',
      ),
      ...['+', '/', '<', '===', '&&', '||', '??', ','].map((sign) => made((a, b) => `(${a} ${sign} ${b})`)),
      made((a, b) => `(${a} ? ${b} : count)`),
      made((a, b) => `(box.size = ${a}, count += ${b})`),
      made((a, b) => `new Box(${a}).grown(${b})`),
      made((a, b) => `(${a})?.grown?.(${b}).size`),
      made((a, b) => `[${a}, ...list].map((one: number) => one + ${b})[1]`),
      made((a, b) => `({ count, inner: ${a} }).inner.size + typeof ${b}`),
    ),
  };
});

function outcomeOf(program) {
  try {
    return JSON.stringify(new Linker(program, {}).load('a.ts').result);
  } catch (error) {
    return error.name;
  }
}

it('gives the same result recorded as plainly, or fails in the same way', () => {
  fc.assert(
    fc.property(expression, (text) => {
      const source = `class Box { spare = [1]; constructor(public size: number) {} grown(by: number) { return new Box(this.size + by); } }
        let count = 1; const box = new Box(3), list = [4, 5];
        export const result = [${text}, count, box];`;
      const plain = compileOrThrow({ 'a.ts': source });
      const recording = new Recording(plain, [new Syntax('a.ts', source)]);
      expect(outcomeOf(recording.program)).toBe(outcomeOf(plain));
      expect(recording.count).toBeGreaterThan(5);
    }),
    { numRuns: 300 },
  );
});

it('shows the changed line on both sides of a change, and not the whole file', () => {
  const lines = Array.from({ length: 20 }, (_, index) => `  line(${index});`);
  fc.assert(
    fc.property(fc.nat(19), fc.constantFrom('\n', '\r\n'), (at, end) => {
      const source = lines.join(end);
      const from = source.indexOf(`(${at})`);
      const edits = [{ from, to: from + 1, insert: '(-' }];
      expect(changedLines({ file: 'a.ts', source, edits })).toEqual({ before: `line(${at});`, after: `line(-${at});` });
    }),
  );
});
