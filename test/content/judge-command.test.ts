import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { readAnswers } from '../../src/course/answer-file.ts';
import { loadExercise } from '../../src/course/exercise.ts';

const folder = mkdtempSync(join(tmpdir(), 'schooling-answers-'));
afterAll(() => rmSync(folder, { recursive: true }));

const command = (name, ...words) =>
  spawnSync(process.execPath, [`src/cli/${name}/main.ts`, ...words], { encoding: 'utf8' });

function judged(text, ...flags) {
  writeFileSync(join(folder, 'answers.txt'), text);
  return command('judge', join(folder, 'answers.txt'), ...flags);
}

describe('a file of answers', () => {
  const word = fc.stringMatching(/^[a-zæø-]{1,8}$/);
  const code = fc.array(fc.constantFrom('', '  a | b;', '#x = 1;', '// --- a', 'æ “b”'), {
    minLength: 1,
    maxLength: 4,
  });
  const answer = fc.record({
    id: word,
    name: word,
    files: fc.dictionary(
      word.map((name) => `${name}.ts`),
      code.map((lines) => `${lines.join('\n')}\n`),
    ),
  });

  it('is read as it was written, with any line ending', () => {
    fc.assert(
      fc.property(fc.array(answer), fc.constantFrom('\n', '\r\n', '\r'), (answers, end) => {
        const parts = (files) => Object.entries(files).map(([name, source]) => `--- ${name}\n${source}`);
        const text = answers
          .map(({ id, name, files }) => `### ${id} | ${name} | wrong\n${parts(files).join('')}`)
          .join('');
        expect(readAnswers(text.replaceAll('\n', end))).toMatchObject(answers);
      }),
    );
  });

  it('is read or refused by its line, whatever is in it', () => {
    const line = fc.constantFrom(
      '### a | b',
      '### a',
      '--- a.ts',
      '--- order',
      '--- sliders',
      '--- b',
      '["a"]',
      '{"a": 1}',
      '',
    );
    fc.assert(
      fc.property(fc.array(line), (lines) => {
        try {
          expect(readAnswers(lines.join('\n'))).toHaveLength(lines.filter((one) => one.startsWith('###')).length);
        } catch (error) {
          expect(error.message).toMatch(/^Line \d+: /);
        }
      }),
    );
  });
});

it('judge --json prints only the list, with the words and the place that the page shows', () => {
  const right = loadExercise('vector-minus').solution.files['vector.ts'];
  const wrong = right.replace('this.y - other.y', 'this.y - other.x');
  const line = wrong.split('\n').findIndex((one) => one.includes('this.y - other.x')) + 1;
  const { stdout, status } = judged(
    `### vector-minus | a | right\n--- vector.ts\n${right}### vector-minus | b | wrong\n--- vector.ts\n${wrong}`,
    '--json',
  );
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual([
    {
      id: 'vector-minus',
      name: 'a',
      passed: true,
      said: expect.stringContaining('All checks pass'),
      file: null,
      line: null,
    },
    {
      id: 'vector-minus',
      name: 'b',
      passed: false,
      said: expect.stringContaining('`other.x` is the wrong component'),
      file: 'vector.ts',
      line,
    },
  ]);
  expect(stdout).not.toContain('other.y');
});

it('judge names an exercise that does not exist', () => {
  expect(judged('\n### cohesoin | a | right\n')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^Line 2: .*Did you mean "cohesion"/),
  });
});

it('mutants counts the slips that are caught, and shows those that pass', () => {
  const { stdout } = command('mutants', 'vector-length');
  expect(stdout).toMatch(/^vector-length: \d\d caught, \d pass with the same tank, 0 pass with a different tank/);
  expect(stdout).toContain('+ return this.minus(other).length();');
});
