// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the texts are source code
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { translateCode, wordsIn } from '../../../src/course/translation/code-words.ts';
import { faultInCodePair, faultsBetween } from '../../../src/course/translation/faults.ts';
import { partsOf } from '../../../src/course/translation/mdx-parts.ts';
import { partsOutOfDate } from '../../../src/course/translation/out-of-date.ts';
import { changedSince, fingerprintOf } from '../../../src/course/translation/sources.ts';
import { originals } from '../../../src/course/translation/texts.ts';
import { faultsInWording } from '../../../src/course/translation/wording.ts';

const textWith = (words) => ({ words: new Map(Object.entries(words)), shape: [] });
const lesson = (mdx) => ({ words: new Map(), shape: partsOf(mdx).shape });

it.each([
  [{}, '"left" is missing.'],
  [{ left: '' }, '"left" is missing.'],
  [{ left: 'Der er `x` tilbage' }, 'expected the values {count}, and found none'],
  [{ left: '{antal} `x`' }, 'found {antal}'],
  [{ left: '{count} `x' }, 'backtick'],
  [{ left: '{count} `x`', right: 'Ja' }, '"right" is not in the original.'],
])('refuses the translation %j', (words, fault) => {
  const original = textWith({ left: '{count} `x` left' });
  expect(faultsBetween(original, textWith(words))).toEqual([expect.stringContaining(fault)]);
  expect(faultsBetween(original, textWith({ left: '{count} {count?linje|linjer} `x`' }))).toEqual([]);
});

it.each([
  ['id="a"', 'id="en"'],
  [' right', ''],
  ['## One', 'One'],
  ["kind: 'k'", "kind: 'slags'"],
  ['(#there)', '(#der)'],
])('refuses a lesson in which %s has become "%s"', (from, to) => {
  const original = `## One\n\n[See](#there)\n\n<Option id="a" answer="Yes" right>Why</Option>\n\n<Sort items={[{ kind: 'k', text: 'Fish' }]} />`;
  const worded = original.replace('Yes', 'Ja').replace('Fish', 'Fisk').replace('Why', 'Fordi');
  expect(faultsBetween(lesson(original), lesson(worded))).toEqual([]);
  expect(faultsBetween(lesson(original), lesson(worded.replace(from, to)))).toHaveLength(1);
});

it('refuses a slip in spelling and a banned word, and leaves code and compounds alone', async () => {
  const faultsIn = (words) => faultsInWording('da', new Map([['file', [words]]]));
  expect(await faultsIn('Jægerfiskens styrevektor er `neighbours[0]`, se {file}.')).toEqual([]);
  expect(await faultsIn('Metoden skal retunere en hastihed.')).toEqual(['file: unknown spelling: retunere hastihed']);
  expect(await faultsIn('Middelværdien er nul.')).toEqual(['file: "Middelværdien": write "gennemsnit".']);
});

it('names the parts of a page whose original has changed', () => {
  const among = originals('content/modules/08-write-the-rules');
  const [page, exercise] = ['rules/en.mdx', '/cohesion/en.yaml'].map((end) => among.find((path) => path.endsWith(end)));
  const stale = { [page]: 'other', [exercise]: 'other' };
  expect(changedSince(stale, [page, exercise])).toEqual([page, exercise]);
  const now = Object.fromEntries(originals().map((path) => [path, fingerprintOf(path)]));
  expect(partsOutOfDate('da', among, now)).toEqual([]);
  expect(partsOutOfDate('da', among, { ...now, ...stale })).toEqual(['teksten på denne side', 'Skriv samhørighed']);
  expect(partsOutOfDate('da', originals('src/i18n'), { ...now, 'src/i18n/en/site.ts': 'other' })).toEqual([
    'knapper og beskeder',
  ]);
  expect(partsOutOfDate('en', among, {})).toEqual([]);
});

describe('the words in code', () => {
  it('are comments and texts, but never a slider’s label or a mark', () => {
    const source = "  // One\n  // two\n  slider('Top speed', 0); // three\n  p.text('a // b');\n  // @ready-made";
    const table = new Map([
      ['// One\n// two', '// En\n// to'],
      ['// three', '// tre'],
      ["'a // b'", "'c'"],
      ["'Top speed'", "'Topfart'"],
      ['// @ready-made', '// færdig'],
    ]);
    expect(translateCode(source, table)).toBe(
      "  // En\n  // to\n  slider('Top speed', 0); // tre\n  p.text('c');\n  // @ready-made",
    );
  });

  it('can be put back as they were, whatever stands round them', () => {
    const line = fc.constantFrom(
      '// a b',
      '/** c */',
      "f('d e');",
      'x = `f ${g}`; // h',
      'class A {',
      '}',
      '',
      "'",
      '/*',
    );
    fc.assert(
      fc.property(fc.array(line), fc.nat(3), (lines, depth) => {
        const source = lines.map((one) => ' '.repeat(2 * depth) + one).join('\n');
        const same = new Map(wordsIn(source).map(({ text }) => [text, text]));
        expect(translateCode(source, same).replaceAll(' ', '')).toBe(source.replaceAll(' ', ''));
      }),
    );
  });

  it.each([
    ['// One\n// two', '// En og to'],
    ['// One', 'En'],
    ['`Day ${day}`', '`Dag`'],
    ["'One'", "'En"],
    ['/** @composition */', '/** komposition */'],
  ])('refuse %j as %j', (original, words) => {
    expect(faultInCodePair(original, words)).toBeDefined();
    expect(faultInCodePair(original, original)).toBeUndefined();
  });
});
