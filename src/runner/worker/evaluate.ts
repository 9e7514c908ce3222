import type { Place } from '../fault.ts';
import { Recent } from '../recent.ts';

// biome-ignore lint/security/noGlobalEval: running the student's code is this worker's purpose
const evaluateGlobally: (code: string) => unknown = globalThis.eval;
/** Taken before student code is refused it. Node has none. */
const importScript: ((address: string) => void) | undefined = Reflect.get(globalThis, 'importScripts')?.bind(
  globalThis,
);

const HANDOVER = '__schoolingEvaluated';

/** The student's files, by the address that each has in stack traces. */
const files = new Map<string, string>();
/** By file and text. A check loads the same files many times, and a search runs many checks. */
const evaluated = new Recent<unknown>(800);

/** WebKit shows evaluated code as a bare `@`, but gives real lines for a script that is imported. */
const namesEvaluatedCode = String(evaluateGlobally('new Error().stack\n//# sourceURL=probe:///')).includes('probe:///');

/** The value of a function expression. If it is from one of the student's files, stack traces will lead back there. */
export function evaluate(expression: string, file?: string): unknown {
  return evaluated.get(`${file}\n${expression}`, () => evaluateAfresh(expression, file));
}

function evaluateAfresh(expression: string, file: string | undefined): unknown {
  if (file === undefined) return evaluateGlobally(`${expression}\n//# sourceURL=course:///`);
  if (namesEvaluatedCode || !importScript) {
    const address = `student:///${encodeURIComponent(file)}`;
    files.set(address, file);
    return evaluateGlobally(`${expression}\n//# sourceURL=${address}`);
  }
  const script = `globalThis.${HANDOVER}=${expression}\n// ${encodeURIComponent(file)}`;
  const address = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  files.set(address, file);
  importScript(address);
  URL.revokeObjectURL(address);
  return Reflect.get(globalThis, HANDOVER);
}

/** The innermost line of the student's own code in an error's stack trace. */
export function placeOf(error: Error): Place | undefined {
  for (const [, address = '', line] of String(error.stack).matchAll(/((?:student|blob):\S+?):(\d+):\d+/g)) {
    const file = files.get(address);
    if (file) return { file, line: Number(line) };
  }
  return undefined;
}
