import { type Remote, wrap } from 'comlink';
import type { LanguageTools } from './language-tools.ts';

let connection: { tools: Remote<LanguageTools>; failed: Promise<undefined> } | undefined;

/** One worker serves every editor on the page. */
export function askWorker<Answer>(
  question: (tools: Remote<LanguageTools>) => Promise<Answer>,
): Promise<Answer | undefined> {
  if (!connection) {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module', name: 'language' });
    const failed = new Promise<undefined>((resolve) => worker.addEventListener('error', () => resolve(undefined)));
    connection = { tools: wrap<LanguageTools>(worker), failed };
  }
  return Promise.race([question(connection.tools), connection.failed]);
}
