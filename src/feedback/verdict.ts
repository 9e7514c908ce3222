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
