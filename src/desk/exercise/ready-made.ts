import type { SourceFiles } from '../../runner/program.ts';
import type { CodeExerciseData } from '../exercise-data.ts';
import { handedOut } from '../results/inquiry.ts';

/** Stands above a method that the course has put into a student's class. It is in saved work, so it must never change. */
export const READY_MADE = '// @ready-made';

/** One in this many of the course's lines may be gone, since students change a colour or a number. */
const LINES_PER_CHANGE = 5;

/** Code without its layout and comments. The project's `everyone` is `others` in the copies that some students have. */
const bare = (source: string): string => source.replace(/\/\/.*|\s/g, '').replaceAll('others', 'everyone');
const wholeOf = (files: SourceFiles = {}): string => Object.values(files).map(bare).join('');

/** Whether the project holds what a step of the course's own aquarium adds, beyond what the student is given anyway. */
function hasStep(
  files: SourceFiles,
  step: SourceFiles,
  before: SourceFiles | undefined,
  outline?: SourceFiles,
): boolean {
  const [own, given] = [wholeOf(files), wholeOf(before) + wholeOf(outline)];
  const lines = new Set(Object.values(step).flatMap((source) => source.split('\n').map(bare)));
  const added = [...lines].filter((line) => !line.startsWith('import') && !given.includes(line));
  return (
    added.length > 0 && added.filter((line) => !own.includes(line)).length <= (added.length - 1) / LINES_PER_CHANGE
  );
}

/**
 * Whether an answer is the course's work and not the student's. `steps` are all the steps of My aquarium, in their order:
 * to take the course's aquarium as of one step is to get all the earlier ones too.
 */
export function isReadyMade(data: CodeExerciseData, files: SourceFiles, steps: CodeExerciseData[]): boolean {
  if (data.courseVersions) {
    const fromHere = steps.slice(steps.findIndex(({ id }) => id === data.id));
    return fromHere.some((step) => hasStep(files, step.solution.files, handedOut(step).starters, step.outline));
  }
  const start = handedOut(data).starters;
  return Object.entries(data.solution.files).some(([name, solution]) =>
    [...(files[name] ?? '').matchAll(new RegExp(`${READY_MADE}\\s+(\\w+\\()`, 'g'))].some(
      ([, method]) => solution.includes(`  ${method}`) && !start[name]?.includes(`  ${method}`),
    ),
  );
}
