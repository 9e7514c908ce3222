import { globSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { sliderLabels } from '#text/sliders.ts';
import { loadExample } from '../../src/course/example.ts';
import { loadExercise } from '../../src/course/exercise.ts';
import { loadFinalProject } from '../../src/course/final-project.ts';
import { pathsOf, readText } from '../../src/course/folders.ts';
import { loadGlossary } from '../../src/course/glossary.ts';
import { loadChecks } from '../../src/course/programs.ts';
import { faultsInCodeOf, faultsInTwinOf } from '../../src/course/translation/faults.ts';
import { MESSAGES_FOLDER, ORIGINAL, TRANSLATIONS } from '../../src/course/translation/languages.ts';
import { changedSince, readSources } from '../../src/course/translation/sources.ts';
import { originals } from '../../src/course/translation/texts.ts';
import { loadWordList } from '../../src/course/translation/word-list.ts';
import { faultsInWording, writtenIn } from '../../src/course/translation/wording.ts';
import { compileOrThrow } from '../../src/runner/compile/compile.ts';
import { startNodeSandbox } from '../../src/sandbox/node-sandbox.ts';
import { judge } from './judge.ts';

const withoutComments = (files) =>
  JSON.stringify(Object.values(files).map((one) => one.replace(/\/\/.*|\/\*[\s\S]*?\*\//g, '')));

describe.each(TRANSLATIONS)('%s', (language) => {
  it('has every file, key, value, id and comment of the original', () => {
    expect(originals().length).toBeGreaterThan(150);
    expect(originals().flatMap((path) => faultsInTwinOf(path, language))).toEqual([]);
    expect(faultsInCodeOf(language)).toEqual([]);
  });

  it('has no unknown spelling, and no word that the word list bans', async () => {
    expect(await faultsInWording(language, writtenIn(language))).toEqual([]);
  });

  it('has the word list’s terms in its glossary, and its names on its buttons', () => {
    const { terms, names } = loadWordList(language);
    const keys = loadGlossary(ORIGINAL).map(({ term }) => term);
    expect(loadGlossary(language).map(({ term }) => term)).toEqual(keys.map((key) => terms[key]?.[0]));
    const messages = [...writtenIn(language, (path) => path.startsWith(MESSAGES_FOLDER)).values()].flat();
    expect(Object.values(names).filter((name) => !messages.includes(name))).toEqual([]);
  });

  it('has every note and part of the final report', () => {
    const [original, own] = [ORIGINAL, language].map((one) =>
      loadFinalProject(one).report.flatMap(({ part, notes }) => [...notes, ...(part ? [part] : [])]),
    );
    expect(own).toEqual(expect.arrayContaining(original));
  });

  // An original may run ahead of its translation, so this lists and does not fail. The page is marked meanwhile.
  it('knows what each file was translated from, and lists those that have changed since', () => {
    const sources = readSources(language);
    expect(Object.keys(sources)).toEqual(originals());
    const changed = changedSince(sources);
    if (changed.length > 0) process.stderr.write(`Out of date in ${language}:\n  ${changed.join('\n  ')}\n`);
  });

  describe('where more than comments is translated, or a check reads them', () => {
    const exercises = [...pathsOf('exercises').keys()]
      .map((id) => [id, loadExercise(id, language), loadExercise(id, ORIGINAL)])
      .filter(
        ([id, own, original]) =>
          id === 'annotate-the-flock' ||
          withoutComments(own.solution.files) !== withoutComments(original.solution.files),
      );
    it.each(exercises)('%s is judged the same', (_id, own, original) => {
      expect(judge(original, own.solution).failure).toBeUndefined();
      expect(judge(own, original.solution).failure).toBeUndefined();
      expect(judge(own, own.start).failure.message).toBe(judge(original, original.start).failure.message);
      for (const [key, version] of own.mistakes) expect(judge(own, version).failure?.message).toBe(key);
    });

    const examples = [...pathsOf('examples').keys()]
      .map((id) => [id, loadExample(id, language)])
      .filter(([id, own]) => withoutComments(own.changed) !== withoutComments(loadExample(id, ORIGINAL).changed));
    it.each(examples)('%s gets its tick for the change', (id, { files, changed }) => {
      const [ask, checks] = [startNodeSandbox(), loadChecks(id, 'examples')];
      const passes = (version) =>
        ask({ kind: 'check', program: compileOrThrow(version), checks, sliders: {}, words: {} }).results[0].passed;
      expect([files, changed].map(passes)).toEqual([false, true]);
    });
  });
});

it('has a label to translate for each of the course’s sliders', () => {
  const labels = globSync('content/**/*.ts').flatMap((path) =>
    [...readText(path).matchAll(/\bslider\(\s*'([^']+)'/g)].map(([, label]) => label),
  );
  expect(labels.length).toBeGreaterThan(30);
  expect(labels.filter((label) => !(label in sliderLabels))).toEqual([]);
});
