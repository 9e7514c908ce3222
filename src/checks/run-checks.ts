import * as library from '../library/index.ts';
import { formatNumber } from '../runner/numbers.ts';
import type { CheckRequest, CheckResult } from '../runner/protocol.ts';
import { faultFrom } from '../runner/worker/blame.ts';
import { Linker } from '../runner/worker/linker.ts';
import { Attempt } from './attempt.ts';
import type { Check } from './check.ts';
import * as kit from './index.ts';

/** Runs an exercise's checks in order. A fault in the student's code ends the list, since the rest would repeat it. */
export function runChecks(request: CheckRequest, sayBusy: () => void): CheckResult[] {
  const linker = new Linker(request.checks, { schooling: library, 'schooling/checks': kit }, 'course');
  const results: CheckResult[] = [];
  for (const check of linker.load('checks.ts').checks as Check[]) {
    if (check.needsEarlier && results.some(({ passed }) => !passed)) continue;
    const result = runCheck(check, new Attempt(request, sayBusy));
    results.push(result);
    if (result.fault) break;
    sayBusy();
  }
  return results;
}

function runCheck({ id, run }: Check, attempt: Attempt): CheckResult {
  try {
    const failure = run(attempt);
    if (!failure) return { id, passed: true };
    const values = Object.entries(failure.values ?? {}).map(([name, value]) => [
      name,
      typeof value === 'number' ? formatNumber(value) : String(value),
    ]);
    return { id, passed: false, ...failure, values: Object.fromEntries(values) };
  } catch (error) {
    return { id, passed: false, fault: faultFrom(error) };
  }
}
