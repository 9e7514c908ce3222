import { join } from 'node:path';
import { MODULES_FOLDER, namesIn, readText } from './folders.ts';

/** An exercise or a worked example, where a lesson has it. */
export interface Listed {
  kind: 'exercise' | 'example';
  id: string;
  module: number;
  /** Whether it stands above `<CoreEnds>`. In a module without one, nothing is core, and nothing is optional. */
  isCore: boolean | undefined;
}

export interface ListedExercise extends Listed {
  /** Such as `8.2`. */
  number: string;
}

export function moduleNumberOf(folder: string): number {
  return Number.parseInt(folder, 10);
}

/** Every exercise and worked example that a lesson uses, in the order of the course. */
export function listContents(): Listed[] {
  return namesIn(MODULES_FOLDER).flatMap((folder) => {
    const lesson = readText(join(MODULES_FOLDER, folder, 'en.mdx'));
    const end = lesson.indexOf('<CoreEnds');
    return [...lesson.matchAll(/<(Exercise|Example)\s+id="([^"]+)"/g)].map(({ 1: block, 2: id = '', index }) => ({
      kind: block === 'Exercise' ? ('exercise' as const) : ('example' as const),
      id,
      module: moduleNumberOf(folder),
      isCore: end < 0 ? undefined : index < end,
    }));
  });
}

export function listExercises(): ListedExercise[] {
  const exercises = listContents().filter(({ kind }) => kind === 'exercise');
  return [...Map.groupBy(exercises, ({ module }) => module)].flatMap(([module, own]) =>
    own.map((exercise, index) => ({ ...exercise, number: `${module}.${index + 1}` })),
  );
}

export function listExamples(): Listed[] {
  return listContents().filter(({ kind }) => kind === 'example');
}

export function listingOf(id: string): ListedExercise {
  const listed = listExercises().find((exercise) => exercise.id === id);
  if (!listed) throw new Error(`No lesson has <Exercise id="${id}" />.`);
  return listed;
}

/** What a pass leads on to. From the core, that is always the core, for as long as the course has any. */
export function exerciseAfter(id: string): ListedExercise | undefined {
  const all = listExercises();
  const at = all.findIndex((exercise) => exercise.id === id);
  return all.slice(at + 1).find(({ isCore }) => !all[at]?.isCore || isCore !== false);
}

/** The example that an exercise names, or else the last one above it. */
export function exampleFor(id: string, named: string | undefined): Listed | undefined {
  const all = listContents();
  const above = all.slice(
    0,
    all.findIndex((one) => one.kind === 'exercise' && one.id === id),
  );
  const example = above.findLast((one) => one.kind === 'example' && (named ?? one.id) === one.id);
  if (named && !example) throw new Error(`"${id}" names the example "${named}", and no lesson has that above it.`);
  return example;
}
