import { sharedMessages } from '../i18n/shared-messages.ts';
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

/** The exercise's own sentence for a message, or else the shared one. The key may be anything: it comes from the worker. */
export function sentenceFor(message: string | undefined, own: Record<string, string>): string | undefined {
  const sentence: unknown = { ...sharedMessages, ...own }[message ?? ''];
  return typeof sentence === 'string' ? sentence : undefined;
}
