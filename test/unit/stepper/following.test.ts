import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { compile, compileOrThrow } from '../../../src/runner/compile/compile.ts';
import { Syntax } from '../../../src/runner/compile/syntax.ts';
import { Recording } from '../../../src/runner/record/recording.ts';
import { Journal } from '../../../src/runner/walk/journal.ts';
import { Linker } from '../../../src/runner/worker/linker.ts';
import { allowSlowLoops } from '../../../src/runner/worker/loop-guard.ts';
import { readCorpus } from '../runner/against-tsc.ts';

allowSlowLoops(100);

function printedBy(program) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  try {
    new Linker(program, {}).load('main.ts');
    return log.mock.calls.map((values) => values.join(' '));
  } finally {
    log.mockRestore();
  }
}

/** What a program prints while every step of it is written down, and how many steps that is. */
function followed(files) {
  const syntaxes = Object.entries(files).map(([file, source]) => new Syntax(file, source));
  const recording = new Recording(compileOrThrow(files), syntaxes, true);
  const journal = new Journal({
    stretches: [[0, Infinity]],
    opened: [],
    scenery: [],
    isOwn: () => true,
    numberOf: () => 0,
  });
  Object.assign(recording, { isOn: false, follower: journal });
  return { printed: printedBy(recording.program), steps: journal.steps.length };
}

const { statement } = fc.letrec((tie) => {
  const part = tie('statement');
  const made = (write) => fc.tuple(part, part).map(([a, b]) => write(a, b));
  return {
    statement: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        'n++;',
        'n = n * 2 % 97\n',
        ';',
        'if (n % 3 === 0) continue outer\n',
        'if (n % 7 === 0) break\n',
        'if (n > 80) return\n',
      ),
      made((a, b) => `if (n % 2) {${a}} else ${b}`),
      made((a, b) => `{ let i = n; ${a} n += i; ${b} }`),
      made((a) => `for (const [i, one] of [4, 5].entries()) ${a}`),
      made((a) => `for (let i = 0, j; i < 2; i++) for (var k in [1]) ${a}`),
      made((a) => `do ${a} while (false);`),
      made((a, b) => `switch (n % 2) { case 0: let late = 1; ${a} default: ${b} }`),
      made((a, b) => `try { [1].map((one) => one.a.b); ${a} } catch { ${b} }`),
    ),
  };
});

it('does just the same while it is followed, whatever its statements are', () => {
  fc.assert(
    fc.property(statement, (text) => {
      const files = {
        'main.ts': `let n = 1;\nfunction run() { outer: for (let r = 0; r < 3; r++) ${text} }\nrun();\nconsole.log(n);`,
      };
      const { printed, steps } = followed(files);
      expect(printed).toEqual(printedBy(compileOrThrow(files)));
      expect(steps).toBeGreaterThan(5);
    }),
    { numRuns: 200 },
  );
});

// A proxy that counts how often it is looked at can tell that it is followed.
const CORPUS = readCorpus(readFileSync('test/data/typescript-programs.txt', 'utf8')).filter(
  ([name, files]) => compile(files).program && name !== 'proxy-sees-exact-traps',
);

it.each(CORPUS)('prints the same while followed: %s', (_name, files) => {
  expect(followed(files).printed).toEqual(printedBy(compileOrThrow(files)));
});
