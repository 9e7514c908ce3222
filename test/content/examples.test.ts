import { describe, expect, it } from 'vitest';
import { listExamples, listExercises } from '../../src/course/contents.ts';
import { loadExample } from '../../src/course/example.ts';
import { pathsOf } from '../../src/course/folders.ts';
import { loadChecks } from '../../src/course/programs.ts';
import { findSlips } from '../../src/feedback/slips.ts';
import { compile } from '../../src/runner/compile/compile.ts';
import { startNodeSandbox } from '../../src/sandbox/node-sandbox.ts';
import { typeErrorsIn } from './type-errors.ts';

const ids = [...pathsOf('examples').keys()];
/** Its whole point is a line that the editor warns of. */
const STARTS_WITH_A_WARNING = ['oxygen-meter'];

it('uses every example in exactly one place, under an id that no exercise has', () => {
  const used = listExamples().map(({ id }) => id);
  expect(used.toSorted()).toEqual(ids.toSorted());
  expect(listExercises().filter(({ id }) => used.includes(id))).toEqual([]);
});

describe.each(ids)('%s', (id) => {
  const { files, changed, missed, text, focus } = loadExample(id);
  const checks = loadChecks(id, 'examples');

  it('runs, and gets its tick for the change and for nothing else', () => {
    const ask = startNodeSandbox();
    const outcomes = [files, missed, changed].map((version) => {
      const { program } = compile(version, findSlips);
      const { results } = ask({ kind: 'check', program, checks, sliders: {}, words: {} });
      return results.map(({ passed, message, fault }) => fault ?? message ?? passed);
    });
    expect(outcomes).toEqual([['not-made'], ['not-made'], [true]]);
  });

  it('draws something, and type-checks before and after', () => {
    const { frames, advice } = startNodeSandbox()({
      kind: 'start',
      program: compile(changed, findSlips).program,
      seed: 1,
      sliders: {},
    });
    expect(frames[0].drawing.length).toBeGreaterThan(0);
    expect(advice).toEqual([]);
    expect(typeErrorsIn(changed)).toEqual([]);
    expect(typeErrorsIn(files).length > 0).toBe(STARTS_WITH_A_WARNING.includes(id));
  });

  it('speaks only of lines that hold code', () => {
    const lines = files[focus].split('\n');
    const named = [...`${text.text} ${text.change}`.matchAll(/\blines? (\d+)(?: and (\d+))?/gi)].flatMap((found) =>
      found.slice(1).filter(Boolean),
    );
    expect(named.filter((number) => !/^\s*\w/.test(lines[number - 1] ?? ''))).toEqual([]);
  });
});
