import { join } from 'node:path';
import { z } from 'zod';
import { exampleFor, exerciseAfter, listExercises, listingOf } from '../../course/contents.ts';
import { type Exercise, loadExercise, titleOf } from '../../course/exercise.ts';
import { pathsOf, readYaml } from '../../course/folders.ts';
import { renderMarkdown } from '../../course/markdown.ts';
import { loadChecks, preview, settingsFor } from '../../course/programs.ts';
import { ORIGINAL } from '../../course/translation/languages.ts';
import { diagramFromCode } from '../../diagrams/from-code.ts';
import { compileOrThrow } from '../../runner/compile/compile.ts';
import { MAIN_FILE } from '../../runner/program.ts';
import { PROJECT } from '../../work/slots.ts';
import { prepareStillExample } from '../example/prepare.ts';
import type {
  CodeExerciseData,
  DeskData,
  DiagramExerciseData,
  ExerciseData,
  OrderExerciseData,
  StartFile,
} from '../exercise-data.ts';
import { starterFrom } from '../files/prepare-starter.ts';

// Runs at build time: turns an exercise's folder into what its island needs.

async function prepare({ id, text, example: named }: Exercise): Promise<ExerciseData> {
  const { title, success, messages, words } = text;
  const { number, isCore } = listingOf(id);
  const [next, example] = [exerciseAfter(id), exampleFor(id, named)];
  return {
    ...{ id, title, success, messages, words },
    ...{ number, isCore },
    example: example && (await prepareStillExample(example)),
    taskHtml: await renderMarkdown(text.task),
    formulaHtml: text.formula && (await renderMarkdown(`$$\n${text.formula}\n$$`)),
    next: next && { id: next.id, module: next.module, number: next.number, title: titleOf(next.id) },
    hintsHtml: await Promise.all(text.hints.map((hint) => renderMarkdown(hint))),
    checkLabels: text.checks,
    checks: loadChecks(id),
  };
}

function startFile({ id, locked, reuse, borrow, kind, language }: Exercise, name: string): StartFile {
  const lender = borrow[name];
  return {
    name,
    ...starterFrom(loadExercise(id, ORIGINAL).start.files[name] ?? '', language),
    isLocked: kind === 'sliders' || locked.includes(name) || name in reuse,
    ...(lender && {
      borrowedFrom: {
        id: lender,
        number: listingOf(lender).number,
        file: startFile(loadExercise(lender, language), name),
      },
    }),
  };
}

function startFiles(exercise: Exercise): StartFile[] {
  const rank = ({ name, isLocked, borrowedFrom }: StartFile): number =>
    [
      name === exercise.focus,
      name !== MAIN_FILE && !isLocked && !borrowedFrom,
      name === MAIN_FILE,
      !isLocked,
      true,
    ].indexOf(true);
  return Object.keys(exercise.start.files)
    .map((name) => startFile(exercise, name))
    .sort((a, b) => rank(a) - rank(b));
}

/** My aquarium as it is before the student has touched it: the start of `step`, or else of its first step. */
export function prepareProject(title: string, step?: Exercise): DeskData {
  const steps = listExercises()
    .map(({ id, module }) => ({ module, exercise: loadExercise(id, step?.language) }))
    .filter(({ exercise }) => exercise.kind === 'project');
  const first = step ?? steps[0]?.exercise;
  if (!first) throw new Error('My aquarium needs at least one exercise with "kind: project".');
  return {
    owner: PROJECT,
    title,
    files: startFiles(first),
    size: preview(compileOrThrow(first.start.files), first.id).size,
    courseVersions: steps.map(({ module, exercise }) => ({ id: exercise.id, module, files: exercise.solution.files })),
  };
}

const borrowingSchema = z.object({ borrow: z.record(z.string(), z.string()).default({}) });

/** Reads the plans alone, since loading every exercise for each one would slow the build. */
function filesLentBy(id: string): string[] {
  const borrowed = [...pathsOf('exercises').values()].flatMap((folder) =>
    Object.entries(readYaml(join(folder, 'exercise.yaml'), borrowingSchema).borrow),
  );
  return [...new Set(borrowed.filter(([, lender]) => lender === id).map(([file]) => file))];
}

export async function prepareCode(exercise: Exercise): Promise<CodeExerciseData> {
  const { id, kind, start, solution, text } = exercise;
  const { size, sliders } = preview(compileOrThrow(solution.files), `the solution of ${id}`);
  return {
    ...(await prepare(exercise)),
    ...(kind === 'project' ? prepareProject(text.title, exercise) : { owner: id, files: startFiles(exercise), size }),
    ...(kind === 'sliders' && { onlySliders: sliders }),
    goal: exercise.text.goal,
    lent: filesLentBy(id),
    outline: exercise.outline,
    solution: {
      files: Object.fromEntries(Object.entries(solution.files).filter(([name, text]) => text !== start.files[name])),
      sliders: settingsFor(solution.sliders, sliders),
    },
  };
}

export async function prepareOrder(exercise: Exercise): Promise<OrderExerciseData> {
  return {
    ...(await prepare(exercise)),
    lines: exercise.text.lines,
    isCode: exercise.isCode,
    start: exercise.start.order,
    solution: exercise.solution.order,
  };
}

export async function prepareDiagram(exercise: Exercise): Promise<DiagramExerciseData> {
  return {
    ...(await prepare(exercise)),
    start: diagramFromCode(Object.values(exercise.start.files)),
    solution: diagramFromCode(Object.values(exercise.solution.files)),
  };
}
