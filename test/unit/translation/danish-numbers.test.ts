import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { formatCount, inProse } from '../../../src/i18n/numbers.ts';
import { ruleNamedIn } from '../../../src/i18n/rules.ts';
import { fill, formatTime } from '../../../src/i18n/template.ts';
import { parseNumber } from '../../../src/runner/slider-numbers.ts';

vi.mock('#text/language.ts', () => import('../../../src/i18n/da/language.ts'));
vi.mock('#text/names.ts', () => import('../../../src/i18n/da/names.ts'));

it.each([
  ['{a} og `{a}`', { a: 0.5 }, '0,5 og `0.5`'],
  ['{a} og `{a}`', { a: '(0.5, -2)' }, '(0,5; -2) og `(0.5, -2)`'],
  ['Opgave {number}, {file}', { number: '8.2', file: '1.5' }, 'Opgave 8.2, 1.5'],
  ['{n} {n?linje|linjer}', { n: 1 }, '1 linje'],
  ['{n} {n?linje|linjer}', { n: '1' }, '1 linje'],
  ['{n} {n?linje|linjer}', { n: 0 }, '0 linjer'],
  ['{n} {n?linje|linjer}', { n: 1.5 }, '1,5 linjer'],
  ['{count} {count?linje|linjer}', { count: formatCount(1000) }, '1.000 linjer'],
  ['{wall}, {rule}, `{rule}`', { wall: 'top', rule: 'cohesion' }, 'den øverste væg, samhørighed, `cohesion`'],
  ['{a}', { a: '`{b}`', b: 1 }, '`{b}`'],
])('fills %s with %j', (template, values, text) => {
  expect(fill(template, values)).toBe(text);
});

it('writes a number so that a slider’s box reads it back', () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
      expect(inProse(value)).not.toContain('.');
      expect(parseNumber(inProse(value)) + 0).toBe(value + 0);
    }),
  );
});

it('writes the day before the month, and knows a rule in either language', () => {
  expect(formatTime(new Date(2026, 0, 31, 13, 5).getTime())).toMatch(/^31\.01\.2026,? 13\.05$/);
  expect(['Samhørighedens styrke', 'cohesion', 'Separationsafstand D', 'Fisk'].map(ruleNamedIn)).toEqual([
    'cohesion',
    'cohesion',
    'separation',
    undefined,
  ]);
});
