import type { Failure } from '../feedback/failure.ts';
import type { CheckOptions } from '../feedback/trials.ts';
import * as library from '../library/index.ts';
import { formatNumber } from '../runner/numbers.ts';
import { MAIN_FILE } from '../runner/program.ts';
import type { CheckRequest, CheckResult } from '../runner/protocol.ts';
import { faultFrom } from '../runner/worker/blame.ts';
import { Linker } from '../runner/worker/linker.ts';
import { takeHurriedStop } from '../runner/worker/tracer.ts';
import { Attempt } from './attempt.ts';
import type { Check } from './check.ts';
import { findMeddling, runsCheck } from './every-exercise.ts';
import * as kit from './index.ts';
import { shiftSituations } from './situation.ts';

/** The last program that each shared check has passed. */
const lastPassed = new WeakMap<Check, string>();

/** Runs an exercise's checks in order. A fault in the student's code ends the list, since the rest would repeat it. */
export function runChecks(request: CheckRequest, sayBusy: () => void, options: CheckOptions = {}): CheckResult[] {
  const { only, stopsAtFailure, seed = 0 } = options;
  shiftSituations(seed);
  const linker = new Linker(request.checks, { schooling: library, 'schooling/checks': kit }, 'course');
  const own = linker.load('checks.ts').checks as Check[];
  const results: CheckResult[] = [];
  // One check by itself is run to be recorded, and so it must really run.
  const subject = only === undefined ? JSON.stringify([request.program, request.sliders, seed]) : undefined;
  for (const check of request.program[MAIN_FILE] ? [...own, runsCheck] : own) {
    const hasFailed = results.some(({ passed }) => !passed);
    if (
      only !== undefined
        ? check.id !== only
        : hasFailed && (stopsAtFailure || check.needsEarlier || check === runsCheck)
    )
      continue;
    const isKnown = subject !== undefined && lastPassed.get(check) === subject;
    const attempt = isKnown ? undefined : new Attempt(request, sayBusy, seed, subject);
    const first: CheckResult = attempt ? runCheck(check, attempt, options) : { id: check.id, passed: true };
    // A long run hurries, and then knows less of a fault's cause.
    const isToBeRetraced = takeHurriedStop() && first.fault && !/^(?:endless|abandoned)/.test(first.fault.code);
    const again = isToBeRetraced ? runCheck(check, new Attempt(request, sayBusy, seed), options) : undefined;
    const result: CheckResult = again?.fault ? again : first;
    if (subject && check.isShared && result.passed) lastPassed.set(check, subject);
    // The check that all exercises share has no label, and is mentioned only when it fails.
    if (check !== runsCheck || !result.passed) results.push(result);
    if (result.fault) break;
  }
  return results;
}

function runCheck(check: Check, attempt: Attempt, { onFailure, stopsAtFailure, only }: CheckOptions): CheckResult {
  const { id } = check;
  try {
    findMeddling();
    attempt.sayBusy();
    const failure = check.run(attempt) ?? findMeddling();
    if (!failure) {
      const isTrial = stopsAtFailure || only !== undefined;
      return { id, passed: true, ...(!isTrial && remarkOf(check, attempt)) };
    }
    onFailure?.(failure);
    return { id, passed: false, ...asSent(failure) };
  } catch (error) {
    return { id, passed: false, fault: faultFrom(error) };
  }
}

function remarkOf(check: Check, attempt: Attempt): Partial<CheckResult> | undefined {
  try {
    const remark = check.remark?.(attempt);
    return remark && asSent(remark);
  } catch {
    // The answer has passed, and looking closer may not change that.
    return undefined;
  }
}

function asSent({ message, picture, values = {} }: Failure): Partial<CheckResult> {
  const texts = Object.entries(values).map(([name, value]) => [
    name,
    typeof value === 'number' ? formatNumber(value) : String(value),
  ]);
  return { message, ...(picture && { picture }), values: Object.fromEntries(texts) };
}
