import { sharedMessages } from '#text/shared-messages.ts';

/** The exercise's own sentence for a message, or else the shared one. The key may be anything: it comes from the worker. */
export function sentenceFor(message: string | undefined, own: Record<string, string>): string | undefined {
  const sentence: unknown = { ...sharedMessages, ...own }[message ?? ''];
  return typeof sentence === 'string' ? sentence : undefined;
}
