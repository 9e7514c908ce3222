import { globSync } from 'node:fs';
import { loadExample } from '../example.ts';
import { type Exercise, loadExercise } from '../exercise.ts';
import { pathsOf, readText } from '../folders.ts';
import { type CodeWords, wordsIn } from './code-words.ts';
import { ORIGINAL } from './languages.ts';

/** The comments and texts of all code that a reader is shown, each with the first place that has it. */
export function wordsInShownCode(): Map<string, CodeWords & { place: string }> {
  const sources: [place: string, source: string][] = [];
  for (const [id, folder] of pathsOf('examples')) {
    const { files, changed } = loadExample(id, ORIGINAL);
    for (const source of [files, changed].flatMap(Object.values)) sources.push([folder, source]);
  }
  const loaded = new Map<string, Exercise>();
  for (const [id, folder] of pathsOf('exercises')) {
    const { start, solution, outline, mistakes } = loadExercise(id, ORIGINAL, loaded);
    const versions = [start, solution, ...mistakes.values()].map(({ files }) => files);
    for (const source of new Set([...versions, outline].flatMap(Object.values))) sources.push([folder, source]);
  }
  for (const path of globSync(['content/modules/*/sketches/*', 'content/reference/examples/*', 'content/p5/*.{ts,js}']))
    sources.push([path, readText(path)]);
  const found = sources.flatMap(([place, source]) => wordsIn(source).map((words) => ({ ...words, place })));
  // The library's texts are what it does, and stay.
  const library = globSync('src/library/*.ts').flatMap((path) =>
    wordsIn(readText(path)).flatMap((words) => (words.text.startsWith('/') ? { ...words, place: path } : [])),
  );
  const all = [...found, ...library].reverse().sort((a, b) => Number(a.isProse) - Number(b.isProse));
  return new Map(all.map((words) => [words.text, words]));
}
