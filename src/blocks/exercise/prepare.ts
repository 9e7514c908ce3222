import { listingOf } from '../../course/contents.ts';
import { type Exercise, loadExercise } from '../../course/exercise.ts';
import { renderMarkdown } from '../../course/markdown.ts';
import { loadChecks, preview, settingsFor } from '../../course/programs.ts';
import { diagramFromCode } from '../../diagrams/from-code.ts';
import { compileOrThrow } from '../../runner/compile/compile.ts';
import { MAIN_FILE } from '../../runner/program.ts';
import type {
  CodeExerciseData,
  DiagramExerciseData,
  ExerciseData,
  OrderExerciseData,
  StartFile,
} from './exercise-data.ts';

// Runs at build time: turns an exercise's folder into what its island needs.

async function prepare({ id, text }: Exercise): Promise<ExerciseData> {
  const { title, success, messages, words } = text;
  return {
    ...{ id, title, success, messages, words },
    number: listingOf(id).number,
    taskHtml: await renderMarkdown(text.task),
    hintsHtml: await Promise.all(text.hints.map(renderMarkdown)),
    checkLabels: text.checks,
    checks: loadChecks(id),
  };
}

function startFile({ start, locked, reuse, borrow, kind }: Exercise, name: string): StartFile {
  const lender = borrow[name];
  return {
    name,
    text: start.files[name] ?? '',
    isLocked: kind === 'sliders' || locked.includes(name) || name in reuse,
    ...(lender && {
      borrowedFrom: {
        id: lender,
        number: listingOf(lender).number,
        text: loadExercise(lender).start.files[name] ?? '',
      },
    }),
  };
}

export async function prepareCode(exercise: Exercise): Promise<CodeExerciseData> {
  const { id, focus, start, solution } = exercise;
  const { size, sliders } = preview(compileOrThrow(solution.files), `the solution of ${id}`);
  const rank = ({ name, isLocked, borrowedFrom }: StartFile): number =>
    [name === focus, name !== MAIN_FILE && !isLocked && !borrowedFrom, name === MAIN_FILE, !isLocked, true].indexOf(
      true,
    );
  return {
    ...(await prepare(exercise)),
    isSlidersOnly: exercise.kind === 'sliders',
    files: Object.keys(start.files)
      .map((name) => startFile(exercise, name))
      .sort((a, b) => rank(a) - rank(b)),
    goal: exercise.text.goal,
    solution: {
      files: Object.fromEntries(Object.entries(solution.files).filter(([name, text]) => text !== start.files[name])),
      sliders: settingsFor(solution.sliders, sliders),
    },
    size,
    sliders: exercise.kind === 'sliders' ? sliders : [],
  };
}

export async function prepareOrder(exercise: Exercise): Promise<OrderExerciseData> {
  return {
    ...(await prepare(exercise)),
    lines: exercise.text.lines,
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
