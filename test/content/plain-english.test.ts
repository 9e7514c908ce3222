import { globSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readText } from '../../src/course/folders.ts';

/** Words and idioms that stop a reader whose second language is English, each with what to write instead. */
const PLAINER = {
  'mend(?:s|ed|ing)?': 'fix',
  'slips?': 'mistake',
  'legs? (?:of|number|by)': 'moves',
  'reach(?:es)? in(?:to an)?': 'use from outside',
  '(?:turn(?:s|ed|ing)?(?: \\S+){0,3}|way|right|all) round': 'reverse, around',
  'round (?:the|a|it|that|and round)': 'around',
  'the paper lies': 'where the paper is',
  'the glass': 'the wall',
  '(?:beats?|beating) (?:the|its) tail|tail beat(?:s|ing)': 'moves',
  '(?:it|compiler) objects': 'gives an error',
  'g[ai]ves? (?:it|the \\w+) away': 'shows',
  'bolts?': 'swims away fast',
  'hand(?:s|ed)? (?:it|to|over|back|out|every|an object)': 'give',
  'work(?:s|ed)? (?:it |something )?out': 'calculate',
  'end(?:s|ed)? up': 'becomes, gets to',
  'keeps? up': 'is fast enough',
  'head(?:s|ing)? (?:for|inwards|out)': 'swims to',
  'drowns?': 'is much stronger than',
  'wipes?': 'removes',
  'tell (?:them|it) (?:apart|from)': 'see the difference',
  'lone|specks?|nudge|flat out|dealt with|speaks? of|afresh|afar|hollow|jostles?|jitter|overshoots?|pounce|midges?|in charge|in hand|all along|sees to it':
    'a common word',
};

const proseOf = (path) => {
  const text = readText(path);
  if (path.endsWith('.ts'))
    return [...text.matchAll(/'((?:[^'\\\n]|\\.)* (?:[^'\\\n]|\\.)*)'|'[^'\n]*'/g)]
      .map(([, one = '']) => one)
      .join('\n');
  return text.replace(/<TeacherNote>[\s\S]*?<\/TeacherNote>|^ {4,}[-+=] .*|^ *[\w-]+:(?=\s)|\bid="[^"]*"/gm, '');
};

const FOR_STUDENTS = [
  'content/modules/*/en.mdx',
  'content/modules/*/{exercises,examples}/*/en.yaml',
  'content/{glossary,final-project}/en.yaml',
  'src/i18n/en/{exercise,problems,mends,evidence,habits,shared-messages,stepper,stage,project,report,site,diagrams,big-school}.ts',
];

it('has none of the known idioms in what students read', () => {
  const paths = globSync(FOR_STUDENTS);
  expect(paths.length).toBeGreaterThan(100);
  const found = paths.flatMap((path) => {
    const prose = proseOf(path)
      .replace(/`[^`\n]*`/g, '_')
      .replace(/\s+/g, ' ');
    return Object.entries(PLAINER).flatMap(([idiom, instead]) =>
      [...prose.matchAll(new RegExp(`(?<![\\w-])(?:${idiom})(?![\\w-])`, 'gi'))].map(
        ([words]) => `${path}: "${words}" → ${instead}`,
      ),
    );
  });
  expect(found).toEqual([]);
});
