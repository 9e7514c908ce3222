import type { CheckResult } from '../runner/protocol.ts';

/** Whether every check of the exercise was run, and passed. */
export function passesAll(checkLabels: Record<string, string>, results: CheckResult[]): boolean {
  return (
    !firstFailure(results) && Object.keys(checkLabels).every((check) => results.find(({ id }) => id === check)?.passed)
  );
}

/** The one result that the student is told about. */
export function firstFailure(results: CheckResult[]): CheckResult | undefined {
  return results.find(({ passed }) => !passed);
}

/** The result whose message is the verdict: the first failure, or after a pass the first remark. */
export function verdictResult(passed: boolean, results: CheckResult[]): CheckResult | undefined {
  return passed ? results.find(({ message }) => message !== undefined) : firstFailure(results);
}
