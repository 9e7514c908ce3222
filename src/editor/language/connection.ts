import { type Remote, wrap } from 'comlink';
import type { LanguageTools } from './language-tools.ts';

let connection: { tools: Remote<LanguageTools>; failed: Promise<undefined> } | undefined;

/**
 * Asks the language service, which is loaded by the first question and shared by every editor on the page.
 * The answer is `undefined` if it cannot be had: the editor works without it.
 */
export function askLanguage<Answer>(
  question: (tools: Remote<LanguageTools>) => Promise<Answer>,
): Promise<Answer | undefined> {
  if (!connection) {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    const failed = new Promise<undefined>((resolve) => worker.addEventListener('error', () => resolve(undefined)));
    connection = { tools: wrap<LanguageTools>(worker), failed };
  }
  return Promise.race([question(connection.tools), connection.failed]).catch(() => undefined);
}
