import type { Remote } from 'comlink';
import type { LanguageTools } from './language-tools.ts';

/**
 * Asks the language service, which is loaded by the first question.
 * The answer is `undefined` if it cannot be had: the editor works without it.
 */
export function askLanguage<Answer>(
  question: (tools: Remote<LanguageTools>) => Promise<Answer>,
): Promise<Answer | undefined> {
  return import('./connection.ts').then(({ askWorker }) => askWorker(question)).catch(() => undefined);
}
