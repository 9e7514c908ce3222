import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { listExercises, moduleNumberOf } from '../../src/course/contents.ts';
import { excerptOf } from '../../src/course/excerpt.ts';
import { hasTank, loadExercise } from '../../src/course/exercise.ts';
import { MODULES_FOLDER, namesIn, readText } from '../../src/course/folders.ts';
import { loadGlossary } from '../../src/course/glossary.ts';
import { typescriptParser } from '../../src/editor/highlight.ts';

/** What a student who knows only variables, if, loops and functions has to be taught, by its node in the parser's tree. */
const SYNTAX = {
  ClassDeclaration: 'class',
  NewExpression: 'new',
  this: 'this',
  TypeAnnotation: 'type-annotation',
  ImportDeclaration: 'import',
  readonly: 'readonly',
  Privacy: 'private',
  extends: 'extends',
  super: 'super',
  ArrayType: 'list',
  ArrayExpression: 'list',
  ForOfSpec: 'for-of',
  UnionType: 'union',
  ArrowFunction: 'arrow-function',
  ObjectExpression: 'options',
  ConditionalExpression: 'conditional',
  instanceof: 'instanceof',
  ObjectPattern: 'destructuring',
  ArrayPattern: 'destructuring',
  Spread: 'spread',
  TemplateString: 'template',
  '?.': 'optional-chaining',
  TypeArgList: 'generics',
  InterfaceDeclaration: 'interface',
  static: 'static',
  abstract: 'abstract',
};

function syntaxIn(source) {
  const used = new Set();
  typescriptParser
    .parse(source)
    .iterate({ enter: ({ name }) => void (Object.hasOwn(SYNTAX, name) && used.add(SYNTAX[name])) });
  return [...used];
}

const glossary = loadGlossary();
const lessons = namesIn(MODULES_FOLDER).map((folder) => {
  const [, head, ...body] = readText(`${MODULES_FOLDER}/${folder}/en.mdx`).split(/^---$/m);
  return { terms: [], syntax: [], ...parse(head), number: moduleNumberOf(folder), body: body.join('') };
});

describe.each(lessons)('module $number', ({ number, terms, body }) => {
  const exercises = listExercises()
    .filter(({ module }) => module === number)
    .map(({ id }) => loadExercise(id));

  it('lists the same terms as the glossary gives it', () => {
    expect(terms.toSorted()).toEqual(
      glossary
        .filter(({ module }) => module === number)
        .map(({ term }) => term)
        .toSorted(),
    );
  });

  it('introduces each of its terms in bold', () => {
    const bold = [...body.matchAll(/\*\*([^*]+)\*\*/g)].map(([, words]) => words.replace(/\s+/g, ' '));
    const missing = glossary.filter(
      ({ module, pattern }) => module === number && !bold.some((words) => pattern.exec(words)?.[0] === words),
    );
    expect(missing.map(({ term }) => term)).toEqual([]);
  });

  it('uses no term from a later module', () => {
    const forStudents = body.replace(/<TeacherNote>[\s\S]*?<\/TeacherNote>|^import .*|`[^`]*`/gm, '');
    const said = exercises.flatMap(({ text }) => [
      text.task,
      text.goal,
      text.success,
      ...text.hints,
      ...Object.values(text.messages),
    ]);
    const all = [forStudents, ...said].join('\n');
    const early = glossary.filter(({ module, everyday, pattern }) => module > number && !everyday && pattern.test(all));
    expect(early.map(({ term }) => term)).toEqual([]);
  });

  it('shows and asks for no syntax from a later module', () => {
    const taught = lessons.filter((lesson) => lesson.number <= number).flatMap(({ syntax }) => syntax);
    const shown = [...body.matchAll(/<Code file="([^"]+)"(?: part="([^"]+)")?/g)].map(([, file, part]) => {
      const excerpt = excerptOf(file, part);
      // A method only parses inside a class.
      return [
        file,
        /^\w+\(.*[{;]$/m.test(excerpt) && !/^(const|let|class|export|slider)/.test(excerpt)
          ? `class A {${excerpt}}`
          : excerpt,
      ];
    });
    const written = exercises
      .filter((exercise) => hasTank(exercise) && exercise.kind !== 'sliders')
      .flatMap(({ id, start, solution, locked, reuse }) =>
        [start, solution]
          .flatMap(({ files }) => Object.entries(files))
          .filter(([name]) => !locked.includes(name) && !(name in reuse))
          .map(([name, source]) => [`${id}/${name}`, source]),
      );
    const early = [...shown, ...written].flatMap(([where, source]) =>
      syntaxIn(source)
        .filter((used) => !taught.includes(used))
        .map((used) => `${where}: ${used}`),
    );
    expect([...new Set(early)]).toEqual([]);
  });

  it('has all the parts of a module', () => {
    const count = (pattern) => body.match(pattern)?.length ?? 0;
    expect([...body.matchAll(/<Phase kind="(use|modify|create|recap)"/g)].map(([, kind]) => kind)).toEqual([
      'use',
      'modify',
      'create',
      'recap',
    ]);
    expect(count(/<(Sketch|Figure|Rule)\b/g)).toBeGreaterThanOrEqual(4);
    expect(count(/<Predict id="[^"]+" recap/g)).toBeGreaterThanOrEqual(3);
    expect(count(/<Note /g)).toBeGreaterThanOrEqual(1);
    for (const [question] of body.matchAll(/<Predict [\s\S]*?<\/Predict>/g))
      expect(question.match(/" right>/g)).toHaveLength(1);
  });
});

it('gives every note and question an id of its own', () => {
  const ids = lessons.flatMap(({ body }) =>
    [...body.matchAll(/<(Note|Predict|PredictArrow|Sort) id="([^"]+)"/g)].map(([, kind, id]) => `${kind} ${id}`),
  );
  expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);
});
