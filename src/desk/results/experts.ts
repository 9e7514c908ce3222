import { askLanguage } from '../../editor/language/ask.ts';
import type { Experts } from '../../feedback/telling.ts';
import { FaultError } from '../../runner/fault.ts';
import type { Sandbox } from '../../sandbox/sandbox.ts';

export const typeFaults: Experts['typeFaults'] = async (files, file) =>
  (await askLanguage((tools) => tools.complaints(files, file, true)))?.map(({ fault }) => fault);

/** The page's investigator and type checker. Each is fetched by the first question that is put to it. */
export function expertsWith(investigator: Sandbox): Experts {
  return {
    investigate: (inquiry) =>
      investigator.ask(inquiry).catch((error: unknown) => {
        if (error instanceof FaultError) return undefined;
        throw error;
      }),
    typeFaults,
  };
}
