import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { listContents, listExercises, moduleNumberOf } from '../../src/course/contents.ts';
import { loadExample } from '../../src/course/example.ts';
import { excerptOf } from '../../src/course/excerpt.ts';
import { hasTank, loadExercise } from '../../src/course/exercise.ts';
import { MODULES_FOLDER, namesIn, readText } from '../../src/course/folders.ts';
import { loadGlossary } from '../../src/course/glossary.ts';
import { callsIn, syntaxIn } from './syntax.ts';

const glossary = loadGlossary();
const lessons = namesIn(MODULES_FOLDER).map((folder) => {
  const [, head, ...body] = readText(`${MODULES_FOLDER}/${folder}/en.mdx`).split(/^---$/m);
  const withExamples = body.join('').replace(/<Example id="([^"]+)" \/>/g, (block, id) => {
    const { title, text, change, done } = loadExample(id).text;
    return [block, title, text, change, done].join('\n');
  });
  return { terms: [], syntax: [], ...parse(head), number: moduleNumberOf(folder), body: withExamples };
});

function openFilesOf(id) {
  const { files, changed, locked } = loadExample(id);
  return [files, changed].flatMap(Object.entries).flatMap(([name, source]) => (locked.includes(name) ? [] : source));
}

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
    const live = [...body.matchAll(/<Example id="([^"]+)"/g)].flatMap(([, id]) =>
      openFilesOf(id).map((source) => [id, source]),
    );
    const early = [...shown, ...live, ...written].flatMap(([where, source]) =>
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
    expect(count(/<Predict id="[^"]+" recap earlier/g) > 0).toBe(number > 1);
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

it('has an example before every kind of code that a student must write, and for the core an example in the core', () => {
  const [seen, seenInCore, unseen] = [new Set(), new Set(), []];
  const note = (used, isCore) => [seen, ...(isCore ? [seenInCore] : [])].map((all) => all.add(used));
  for (const { kind, id, isCore } of listContents()) {
    if (kind === 'example') {
      const { text, change } = loadExample(id).text;
      const named = [...`${text} ${change}`.matchAll(/`([^`]+)`/g)].map(([, code]) => code);
      for (const used of [...openFilesOf(id), ...named].flatMap((source) => [
        ...syntaxIn(source),
        ...callsIn(source),
      ])) {
        note(used, isCore);
      }
      continue;
    }
    const exercise = loadExercise(id);
    for (const [name, source] of Object.entries(hasTank(exercise) ? exercise.solution.files : {})) {
      const given = exercise.start.files[name] ?? '';
      const added = source
        .split('\n')
        .filter((line) => !given.includes(line))
        .join('\n');
      const written = syntaxIn(source).filter(
        (used) => !syntaxIn(given).includes(used) || syntaxIn(added).includes(used),
      );
      const calls = callsIn(added).filter(
        (method) => !exercise.text.task.includes(method) && !given.includes(`${method}(`),
      );
      // A method that the student has just written needs no example.
      for (const [, method] of added.matchAll(/^ +(\w+)\(.*\{$/gm)) note(method, isCore);
      unseen.push(
        ...[...written, ...calls]
          .filter((used) => !(isCore ? seenInCore : seen).has(used))
          .map((used) => `${id}: ${used}`),
      );
    }
  }
  expect(unseen).toEqual([]);
});
