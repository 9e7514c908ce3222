import { EMPTY_TANK_CODES } from '../../feedback/empty-tank.ts';
import { PATIENCE } from '../../feedback/found.ts';
import type { Fault } from '../../runner/fault.ts';
import { MAIN_FILE, type SourceFiles } from '../../runner/program.ts';
import type { CheckResult, Inquiry, SliderSettings, WalkRequest } from '../../runner/protocol.ts';
import type { CodeExerciseData, DeskData, ExampleData } from '../exercise-data.ts';

const STEPS_TO_TRY = 60;

/** What has been seen of one version of an answer. */
export interface Observed {
  files: SourceFiles;
  sliders: SliderSettings;
  tank: Inquiry['tank'];
  advice: Fault[];
  failure: CheckResult | undefined;
}

export function handedOut({ files }: Pick<DeskData, 'files'>): Pick<Inquiry, 'starters' | 'locked'> {
  return {
    starters: Object.fromEntries(files.map(({ name, text }) => [name, text])),
    locked: files.filter(({ isLocked }) => isLocked).map(({ name }) => name),
  };
}

/** What there is to find out, if anything. The desk, the class overview and `npm run judge` all ask this way. */
export function inquiryFor(
  data: Pick<DeskData, 'files'> | CodeExerciseData,
  { files, sliders, tank, advice, failure }: Observed,
): Inquiry | undefined {
  const { starters, locked } = handedOut(data);
  const isUntouched = Object.entries(files).every(([name, text]) => text === starters[name]);
  // Some starters draw nothing, and that is the task. In some exercises a locked file does all the showing.
  const solution = 'checks' in data ? { ...starters, ...data.solution.files } : undefined;
  const mayBeEmpty = isUntouched || (solution && !solution[MAIN_FILE]?.includes('show('));
  const wanted = advice.filter(
    ({ code }) => !(mayBeEmpty && EMPTY_TANK_CODES.includes(code)) && !code.startsWith('p5-without-'),
  );
  const distinct = [...new Map(wanted.map((fault) => [JSON.stringify(fault), fault])).values()];
  // To search an answer that has not been begun would be to give the task away.
  const isBegun = !isUntouched || failure?.fault;
  const check =
    'checks' in data && failure && isBegun
      ? {
          checks: data.checks,
          words: data.words,
          sliders,
          failure,
          solution: data.solution.files,
          task: data.taskHtml,
          isOpenTask: data.courseVersions !== undefined,
        }
      : undefined;
  // With no fault to reach, the first steps are enough to try a repair on.
  const steps = tank.fault ? tank.steps : [{ count: STEPS_TO_TRY, sliders }];
  if (!check && !tank.fault && distinct.length === 0) return undefined;
  return {
    kind: 'investigate',
    files,
    starters,
    locked,
    tank: { ...tank, steps },
    advice: distinct,
    check,
    patience: PATIENCE,
  };
}

/** What to step through. As in an inquiry, a fault in the tank comes before a check that only failed. */
export function walkFor(
  data: Pick<DeskData, 'files'> | CodeExerciseData | ExampleData,
  { files, sliders, tank, failure }: Omit<Observed, 'advice'>,
  fish?: WalkRequest['fish'],
): WalkRequest {
  // In a worked example, every line that can be changed is there to be stepped through.
  const { starters, locked } = handedOut(data);
  const isOfCheck = 'checks' in data && failure && (failure.fault || !tank.fault) && !fish;
  return {
    kind: 'walk',
    files,
    starters: 'change' in data ? Object.fromEntries(locked.map((name) => [name, starters[name] ?? ''])) : starters,
    locked,
    tank: { ...tank, steps: tank.steps.length > 0 ? [...tank.steps] : [{ count: 1, sliders }] },
    ...(isOfCheck ? { check: { checks: data.checks, words: data.words, sliders, failure } } : { fish }),
  };
}
