import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import type { SourceFiles } from '../runner/program.ts';
import { namesIn, pathOf, readYaml, sourcesIn } from './folders.ts';
import { filesIn } from './translation/code-table.ts';
import { BUILT_LANGUAGE, LANGUAGES, ORIGINAL } from './translation/languages.ts';
import { pathIn, readTranslation } from './translation/texts.ts';
import { type Variant, type Version, variantSchema, versionsOf } from './variants.ts';

const strings = z.record(z.string(), z.string());

const planSchema = z.strictObject({
  kind: z.enum(['code', 'sliders', 'order', 'diagram', 'project']).default('code'),
  /** Starts with all the finished files of that exercise. This is how the steps of My aquarium follow each other. */
  after: z.string().optional(),
  /** The file that the task is about. It opens first. */
  focus: z.string().default('main.ts'),
  /** The worked example beside it, if that is not the last one above it. */
  example: z.string().optional(),
  /** For an ordering exercise: its lines are real code. */
  isCode: z.boolean().default(false),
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
  /** In TeX. It stands under the task, in view while the student works. */
  formula: z.string().optional(),
  /** What the finished tank shows. It is also the tank's description for a screen reader. */
  goal: z.string().default(''),
  hints: z.array(z.string()).length(3),
  success: z.string(),
  checks: strings,
  /** A sentence, or a sentence under `says` with a mistake that must get it. A shared message has only the mistake. */
  messages: z.record(
    z.string(),
    z.preprocess(
      (says) => (typeof says === 'string' ? { says } : says),
      variantSchema.extend({ says: z.string().optional() }),
    ),
  ),
  words: z.record(z.string(), z.array(z.string())).default({}),
  /** For an ordering exercise. Two spaces in front are one level of indentation. */
  lines: strings.default({}),
});

/** A translation has the words, and no code. What it lacks is shown as in the original. */
const translationSchema = textSchema.extend({ messages: strings }).partial();

const answerSchema = z.strictObject({
  sliders: z.record(z.string(), z.number()).default({}),
  order: z.array(z.string()).default([]),
});

export interface Exercise extends z.infer<typeof planSchema> {
  id: string;
  folder: string;
  language: string;
  text: Omit<z.infer<typeof textSchema>, 'messages'> & { messages: Record<string, string> };
  start: Version;
  solution: Version;
  /** Classes and members, with blanks in them, that the student can ask for. */
  outline: SourceFiles;
  /** Wrong answers, by the key of the message that each must get. */
  mistakes: Map<string, Version>;
  /** Right answers written another way, by name. */
  otherSolutions: Map<string, Version>;
}

/** While the site is built, its files stay as they are, so each exercise is read once. */
const IS_BUILDING = process.env.NODE_ENV === 'production';
const built = new Map<string, Exercise>();

/** Reads an exercise's folder. A fault in it stops the build with a message that says what to do. */
export function loadExercise(
  id: string,
  language = BUILT_LANGUAGE,
  loaded = IS_BUILDING ? built : new Map<string, Exercise>(),
): Exercise {
  const original = loaded.get(id) ?? loadOriginal(id, loaded);
  const translated = (version: Version): Version => ({ ...version, files: filesIn(language, version.files) });
  const { start, solution, outline, mistakes } = original;
  return {
    ...original,
    language,
    text: textIn(language, original),
    start: translated(start),
    solution: translated(solution),
    outline: filesIn(language, outline),
    mistakes: new Map([...mistakes].map(([key, version]) => [key, translated(version)])),
  };
}

function translationOf(folder: string, language: string): z.infer<typeof translationSchema> {
  return readTranslation(language, join(folder, 'en.yaml'), translationSchema) ?? {};
}

function textIn(language: string, { folder, text }: Exercise): Exercise['text'] {
  const own = translationOf(folder, language);
  // A student may write in any language, whichever the page is in.
  const others = LANGUAGES.filter((one) => one !== ORIGINAL).map((one) => translationOf(folder, one).words);
  const words = Object.entries(text.words).map(([key, list]) => [
    key,
    [...list, ...others.flatMap((lists) => lists?.[key] ?? [])],
  ]);
  return {
    title: own.title ?? text.title,
    task: own.task ?? text.task,
    formula: own.formula ?? text.formula,
    goal: own.goal || text.goal,
    hints: own.hints ?? text.hints,
    success: own.success ?? text.success,
    checks: { ...text.checks, ...own.checks },
    messages: { ...text.messages, ...own.messages },
    lines: { ...text.lines, ...own.lines },
    words: Object.fromEntries(words),
  };
}

function loadOriginal(id: string, loaded: Map<string, Exercise>): Exercise {
  const finishedFilesOf = (other: string): SourceFiles =>
    (loaded.get(other) ?? loadOriginal(other, loaded)).solution.files;
  const folder = pathOf('exercises', id);
  const plan = readYaml(join(folder, 'exercise.yaml'), planSchema);
  const taken = Object.entries({ ...plan.continue, ...plan.borrow, ...plan.reuse }).map(([file, from]) => {
    const source = finishedFilesOf(from)[file];
    if (source === undefined)
      throw new Error(`${folder}/exercise.yaml takes ${file} from "${from}", which has no such file.`);
    return [file, source];
  });
  const start = readVersion(join(folder, 'start'), {
    files: { ...(plan.after && finishedFilesOf(plan.after)), ...Object.fromEntries(taken) },
    sliders: {},
    order: [],
  });
  if (plan.kind !== 'order' && !(plan.focus in start.files)) {
    throw new Error(
      `${folder}: expected the focus file ${plan.focus} in start/, and found ${Object.keys(start.files).join(', ') || 'nothing'}.`,
    );
  }
  if (namesIn(join(folder, 'solution')).length === 0)
    throw new Error(`${folder}: expected files in solution/, and found none.`);
  const solution = readVersion(join(folder, 'solution'), start);
  const exercise = {
    ...plan,
    id,
    folder,
    language: ORIGINAL,
    start,
    solution,
    outline: sourcesIn(join(folder, 'outline')),
    ...readTextAndVariants(folder, { solution, focus: plan.focus }),
  };
  loaded.set(id, exercise);
  return exercise;
}

/** For where the title is all that is needed: it reads one file. */
export function titleOf(id: string): string {
  const path = pathIn(BUILT_LANGUAGE, join(pathOf('exercises', id), 'en.yaml'));
  return readYaml(path, z.object({ title: z.string() })).title;
}

/** Whether the exercise is a program that runs in a tank. */
export function hasTank({ kind }: Exercise): boolean {
  return kind !== 'order' && kind !== 'diagram';
}

/** The folder holds only what differs from `base`. */
function readVersion(folder: string, base: Version): Version {
  const answer = join(folder, 'answer.yaml');
  return {
    ...base,
    files: { ...base.files, ...sourcesIn(folder) },
    ...(existsSync(answer) && readYaml(answer, answerSchema)),
  };
}

/** The words of an exercise, and the other answers that are written as edits of its solution. */
function readTextAndVariants(
  folder: string,
  base: Pick<Exercise, 'solution' | 'focus'>,
): Pick<Exercise, 'text' | 'mistakes' | 'otherSolutions'> {
  const whole = ['mistakes', 'other-solutions'].find((name) => namesIn(join(folder, name)).length > 0);
  if (whole)
    throw new Error(
      `${join(folder, whole)}/ is not read. Write each answer in it as an edit: see docs/writing-lessons.md.`,
    );
  const [textPath, othersPath] = [join(folder, 'en.yaml'), join(folder, 'other-solutions.yaml')];
  const text = readYaml(textPath, textSchema);
  const messages: Record<string, string> = {};
  const mistakes: [string, Variant][] = [];
  for (const [key, { says, ...variant }] of Object.entries(text.messages)) {
    if (says !== undefined) messages[key] = says;
    if (says === undefined || Object.keys(variant).length > 0) mistakes.push([key, variant]);
  }
  const others = existsSync(othersPath) ? readYaml(othersPath, z.record(z.string(), variantSchema)) : {};
  return {
    text: { ...text, messages },
    mistakes: versionsOf(mistakes, base, textPath),
    otherSolutions: versionsOf(Object.entries(others), base, othersPath),
  };
}
