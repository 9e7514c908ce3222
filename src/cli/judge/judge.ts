import { builderText } from '#text/diagrams.ts';
import type { WrittenAnswer } from '../../course/answer-file.ts';
import { hasTank, loadExercise } from '../../course/exercise.ts';
import { settingsFor } from '../../course/programs.ts';
import { prepareCode, prepareDiagram, prepareOrder } from '../../desk/exercise/prepare.ts';
import type { AnyExerciseData } from '../../desk/exercise-data.ts';
import { inquiryFor } from '../../desk/results/inquiry.ts';
import { flawsIn } from '../../diagrams/flaws.ts';
import { diagramFromCode } from '../../diagrams/from-code.ts';
import type { LanguageTools } from '../../editor/language/language-tools.ts';
import { startNodeLanguageTools } from '../../editor/language/node-tools.ts';
import { PATIENCE } from '../../feedback/found.ts';
import type { Found } from '../../feedback/investigate.ts';
import { findSlips } from '../../feedback/slips.ts';
import { type Experts, findOut } from '../../feedback/telling.ts';
import { firstFailure, passesAll } from '../../feedback/verdict.ts';
import { compile } from '../../runner/compile/compile.ts';
import type { Fault } from '../../runner/fault.ts';
import type { Program } from '../../runner/program.ts';
import type { CheckResult, SliderSettings, SliderState } from '../../runner/protocol.ts';
import { startNodeSandbox } from '../../sandbox/node-sandbox.ts';

/** What the page would show after a press of Check. */
export interface Judgement {
  data: AnyExerciseData;
  passed: boolean;
  results: CheckResult[];
  found: Found;
}

/** The tank runs on the page while the student reads. */
const TANK_STEPS = 120;
const SEED = 1;

const prepared = new Map<string, Promise<AnyExerciseData>>();
let tools: LanguageTools | undefined;

/** A new investigator takes long to warm up, and one that is kept is open to what earlier answers did to it. */
export function startExperts(): Experts {
  let investigator: ReturnType<typeof startNodeSandbox> | undefined;
  return {
    async investigate(inquiry) {
      investigator ??= startNodeSandbox('node-investigator');
      return investigator(inquiry);
    },
    async typeFaults(files, file) {
      tools ??= startNodeLanguageTools();
      return tools.complaints(files, file, true).map(({ fault }) => fault);
    },
  };
}

async function prepare(id: string): Promise<AnyExerciseData> {
  const exercise = loadExercise(id);
  if (hasTank(exercise)) return prepareCode(exercise);
  if (exercise.kind === 'order') return prepareOrder(exercise);
  const data = await prepareDiagram(exercise);
  return { ...data, messages: { ...builderText.flaw, ...data.messages } };
}

function runTank(
  program: Program,
  sliders: SliderSettings,
  most: number,
): { steps: number; fault: Fault | undefined; advice: Fault[]; declared: SliderState[] } {
  const ask = startNodeSandbox();
  const advice: Fault[] = [];
  for (let steps = 1; ; steps++) {
    const reply = ask(
      steps === 1 ? { kind: 'start', program, seed: SEED, sliders } : { kind: 'step', count: 1, sliders },
    );
    if (reply.kind !== 'frames') continue;
    advice.push(...reply.advice);
    if (reply.fault || steps >= most) return { steps, fault: reply.fault, advice, declared: reply.sliders };
  }
}

/** Presses Check on an answer, with the page's own code and no browser. */
export async function judge(
  answer: Pick<WrittenAnswer, 'id' | 'files' | 'sliders' | 'order'>,
  patience = PATIENCE,
  experts = startExperts(),
): Promise<Judgement> {
  if (!prepared.has(answer.id)) prepared.set(answer.id, prepare(answer.id));
  const data = await (prepared.get(answer.id) as Promise<AnyExerciseData>);
  const check = (
    program: Program,
    sliders: SliderSettings,
    given?: unknown,
  ): { results: CheckResult[]; advice: Fault[] } => {
    const reply = startNodeSandbox()({
      kind: 'check',
      program,
      sliders,
      checks: data.checks,
      words: data.words,
      answer: given,
    });
    if (reply.kind !== 'checked') return { results: [], advice: [] };
    return {
      results: reply.fault ? [{ id: '', passed: false, fault: reply.fault }] : reply.results,
      advice: reply.advice,
    };
  };
  const judgement = (results: CheckResult[], found: Found = { advice: [] }): Judgement => ({
    data,
    results,
    found,
    passed: passesAll(data.checkLabels, results),
  });

  if ('lines' in data) return judgement(check({}, {}, answer.order ?? data.start).results);
  if (!('files' in data)) {
    const diagram = diagramFromCode(Object.values({ ...loadExercise(answer.id).start.files, ...answer.files }));
    const [flaw] = flawsIn(diagram);
    return judgement(
      flaw ? [{ id: '', passed: false, message: flaw.code, values: { ...flaw } }] : check({}, {}, diagram).results,
    );
  }

  const files = { ...Object.fromEntries(data.files.map(({ name, text }) => [name, text])), ...answer.files };
  const { program, fault } = compile(files, findSlips);
  const isSet = program && Object.keys(answer.sliders).length > 0;
  const sliders = isSet ? settingsFor(answer.sliders, runTank(program, {}, 2).declared) : {};
  const run = program ? runTank(program, sliders, TANK_STEPS) : { steps: 1, fault, advice: [] };
  const { results, advice } = program
    ? check(program, sliders)
    : { results: [{ id: '', passed: false, fault }], advice: [] };
  const tank = { seed: SEED, steps: [{ count: run.steps, sliders }], fault: run.fault };
  const inquiry = inquiryFor(data, {
    files,
    sliders,
    tank,
    advice: [...run.advice, ...advice],
    failure: firstFailure(results),
  });
  return judgement(results, inquiry && (await findOut({ ...inquiry, patience }, experts)));
}
