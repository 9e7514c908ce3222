import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import type { SourceFiles } from '../runner/program.ts';
import { namesIn, pathOf, readText, readYaml, sourcesIn } from './folders.ts';

const strings = z.record(z.string(), z.string());

const planSchema = z.strictObject({
  kind: z.enum(['code', 'sliders', 'order', 'diagram', 'project']).default('code'),
  /** Starts with all the finished files of that exercise. This is how the steps of My aquarium follow each other. */
  after: z.string().optional(),
  /** The file that the task is about. It opens first. */
  focus: z.string().default('main.ts'),
  /** Files to read and not change. */
  locked: z.array(z.string()).default([]),
  /** File → exercise. The finished file from there, locked. */
  reuse: strings.default({}),
  /** File → exercise. The student's own file from there, or the finished one if they prefer. */
  borrow: strings.default({}),
  /** File → exercise. The finished file from there, as the start of a new one. */
  continue: strings.default({}),
});

const textSchema = z.strictObject({
  title: z.string(),
  task: z.string(),
  /** What the finished tank shows. It is also the tank's description for a screen reader. */
  goal: z.string().default(''),
  hints: z.array(z.string()).length(3),
  success: z.string(),
  checks: strings,
  messages: strings,
  words: z.record(z.string(), z.array(z.string())).default({}),
  /** For an ordering exercise. Two spaces in front are one level of indentation. */
  lines: strings.default({}),
});

const answerSchema = z.strictObject({
  sliders: z.record(z.string(), z.number()).default({}),
  order: z.array(z.string()).default([]),
});

/** One way the exercise can stand: the start, a solution or a mistake. */
export interface Version extends z.infer<typeof answerSchema> {
  files: SourceFiles;
}

export interface Exercise extends z.infer<typeof planSchema> {
  id: string;
  folder: string;
  text: z.infer<typeof textSchema>;
  start: Version;
  solution: Version;
}

/** Reads an exercise's folder. A fault in it stops the build with a message that says what to do. */
export function loadExercise(id: string, loaded = new Map<string, Exercise>()): Exercise {
  const finishedFilesOf = (other: string): SourceFiles =>
    (loaded.get(other) ?? loadExercise(other, loaded)).solution.files;
  const folder = pathOf('exercises', id);
  const plan = readYaml(join(folder, 'exercise.yaml'), planSchema);
  const taken = Object.entries({ ...plan.continue, ...plan.borrow, ...plan.reuse }).map(([file, from]) => {
    const source = finishedFilesOf(from)[file];
    if (source === undefined)
      throw new Error(`${folder}/exercise.yaml takes ${file} from "${from}", which has no such file.`);
    return [file, source];
  });
  const start = readVersion(
    join(folder, 'start'),
    { files: { ...(plan.after && finishedFilesOf(plan.after)), ...Object.fromEntries(taken) }, sliders: {}, order: [] },
    plan.focus,
  );
  if (plan.kind !== 'order' && !(plan.focus in start.files)) {
    throw new Error(
      `${folder}: expected the focus file ${plan.focus} in start/, and found ${Object.keys(start.files).join(', ') || 'nothing'}.`,
    );
  }
  if (namesIn(join(folder, 'solution')).length === 0)
    throw new Error(`${folder}: expected files in solution/, and found none.`);
  const solution = readVersion(join(folder, 'solution'), start, plan.focus);
  const exercise = { ...plan, id, folder, text: readYaml(join(folder, 'en.yaml'), textSchema), start, solution };
  loaded.set(id, exercise);
  return exercise;
}

/** Whether the exercise is a program that runs in a tank. */
export function hasTank({ kind }: Exercise): boolean {
  return kind !== 'order' && kind !== 'diagram';
}

/** A version holds only what differs from `base`. It is a folder, or one file: the focus file or an `answer.yaml`. */
function readVersion(path: string, base: Version, focus: string): Version {
  if (path.endsWith('.ts')) return { ...base, files: { ...base.files, [focus]: readText(path) } };
  if (path.endsWith('.yaml')) return { ...base, ...readYaml(path, answerSchema) };
  const answer = join(path, 'answer.yaml');
  const files = { ...base.files, ...sourcesIn(path) };
  return existsSync(answer) ? readVersion(answer, { ...base, files }, focus) : { ...base, files };
}

/** Right answers written another way, by name. */
export function otherSolutionsOf(exercise: Exercise): Map<string, Version> {
  return versionsIn('other-solutions', exercise);
}

/** Wrong answers, by the key of the message that each must get. */
export function mistakesOf(exercise: Exercise): Map<string, Version> {
  return versionsIn('mistakes', exercise);
}

function versionsIn(name: string, { folder, solution, focus }: Exercise): Map<string, Version> {
  const entries = namesIn(join(folder, name));
  return new Map(
    entries.map((entry) => [entry.replace(/\.\w+$/, ''), readVersion(join(folder, name, entry), solution, focus)]),
  );
}
