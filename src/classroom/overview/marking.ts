import type { Answer } from '../../desk/exercise/answers.ts';
import type { AnyExerciseData } from '../../desk/exercise-data.ts';
import { flawsIn } from '../../diagrams/flaws.ts';
import { explain } from '../../feedback/explain.ts';
import { firstFailure, passesAll, sentenceFor } from '../../feedback/verdict.ts';
import { builderText } from '../../i18n/diagrams.ts';
import { problemText } from '../../i18n/problems.ts';
import { classText } from '../../i18n/teachers.ts';
import type { Values } from '../../i18n/template.ts';
import { compile } from '../../runner/compile/compile.ts';
import { type Fault, FaultError, type Place } from '../../runner/fault.ts';
import type { Program } from '../../runner/program.ts';
import type { Sandbox } from '../../sandbox/sandbox.ts';

export type Status = keyof typeof classText.status;

/** How one answer did when its checks were run afresh. */
export interface Mark {
  status: Status;
  /** The first thing that the student would be told. `key` is the same for everyone who made that mistake. */
  reason?: { key: string; text: string; values: Values; place?: Place | undefined };
}

const ENDLESS = ['endless-loop', 'endless-recursion', 'unresponsive'];
/** Code can be slow on every step without ever being stuck. One such answer must not hold up a class. */
const LONGEST_CHECK_MS = 30_000;

function markOfFault(fault: Fault, { files = {} }: Answer, program?: Program): Mark {
  const { code, values, place } = explain(fault, files, program);
  return {
    status: ENDLESS.includes(code) ? 'endless' : 'error',
    reason: { key: code, text: problemText[code][0], values, place },
  };
}

/** Presses Check on someone's answer. What the hand-in says about having passed is not asked. */
export async function mark(data: AnyExerciseData, answer: Answer, sandbox: Sandbox): Promise<Mark> {
  const [flaw] = answer.diagram ? flawsIn(answer.diagram) : [];
  if (flaw)
    return { status: 'failed', reason: { key: flaw.code, text: builderText.flaw[flaw.code], values: { ...flaw } } };
  const { program, fault } = compile(answer.files ?? {});
  if (!program) return markOfFault(fault, answer);

  const timer = setTimeout(() => sandbox.close(), LONGEST_CHECK_MS);
  try {
    const { checks, words, checkLabels } = data;
    const reply = await sandbox.ask({
      kind: 'check',
      program,
      checks,
      words,
      sliders: answer.sliders ?? {},
      answer: answer.order ?? answer.diagram,
    });
    if (reply?.kind !== 'checked')
      return { status: 'endless', reason: { key: 'too-slow', text: classText.tooSlow, values: {} } };
    if (passesAll(checkLabels, reply.results)) return { status: 'passed' };
    const { message = '', values = {}, fault: met = reply.fault } = firstFailure(reply.results) ?? {};
    if (met) return markOfFault(met, answer, program);
    return { status: 'failed', reason: { key: message, text: sentenceFor(message, data.messages) ?? '', values } };
  } catch (error) {
    if (error instanceof FaultError) return markOfFault(error.fault, answer, program);
    throw error;
  } finally {
    clearTimeout(timer);
  }
}
