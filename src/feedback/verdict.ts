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

/** What a check has to say of an answer that passes. It takes the place of the praise. */
export function firstRemark(results: CheckResult[]): CheckResult | undefined {
  return results.find(({ passed, message }) => passed && message !== undefined);
}
