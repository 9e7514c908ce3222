import { globSync } from 'node:fs';
import ts from 'typescript';
import { listExamples, listExercises } from '../../src/course/contents.ts';
import { loadExample } from '../../src/course/example.ts';
import { loadExercise } from '../../src/course/exercise.ts';
import { loadFinalProject } from '../../src/course/final-project.ts';
import { readText } from '../../src/course/folders.ts';

const LIBRARY = 'src/library/index.ts';

function libraryNames() {
  const program = ts.createProgram([LIBRARY], { allowImportingTsExtensions: true, noEmit: true, types: [] });
  const checker = program.getTypeChecker();
  const isPublic = ({ valueDeclaration: member }) =>
    member &&
    !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private) &&
    !ts.getJSDocTags(member).some(({ tagName }) => tagName.text === 'internal');
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(LIBRARY))).flatMap((alias) => {
    const { members = new Map(), exports = new Map() } = checker.getAliasedSymbol(alias);
    const parts = [...members.values(), ...exports.values()].filter(isPublic).map(({ name }) => `.${name}`);
    return ['', ...parts.filter((part) => !part.includes('#'))].map((part) => `library ${alias.name}${part}`);
  });
}

/** The names that programs, links and saved work depend on, one a line. */
export function publicNames() {
  const exercises = listExercises().flatMap(({ id, module }) => [
    `exercise modules/${module}/#${id}`,
    ...Object.keys(loadExercise(id).start.files).map((name) => `file ${id}/${name}`),
  ]);
  const examples = listExamples().flatMap(({ id }) => [
    `example ${id}`,
    ...Object.keys(loadExample(id).files).map((name) => `file example:${id}/${name}`),
  ]);
  const { rubric, levels } = loadFinalProject();
  const marks = Object.keys(rubric).flatMap((row) => Object.keys(levels).map((level) => `rubric ${row}/${level}`));
  const prompts = globSync('content/modules/*/en.mdx').flatMap((file) =>
    [...readText(file).matchAll(/<(Note|Predict|PredictArrow|Sort)\s+id="([^"]+)"/g)].map(
      ([, kind, id]) => `${kind.toLowerCase()} ${id}`,
    ),
  );
  const routes = globSync('**/*.{astro,ts}', { cwd: 'src/pages' }).map(
    (file) => `route /${file.replaceAll('\\', '/').replace(/(\/?index)?\.(astro|ts)$/, '')}`,
  );
  return [...new Set([...libraryNames(), ...exercises, ...examples, ...marks, ...prompts, ...routes])].sort();
}
