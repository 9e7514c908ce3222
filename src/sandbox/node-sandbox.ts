import { constants, createContext, Script } from 'node:vm';
import { type Answer, type Reply, type Request, reply } from '../runner/protocol.ts';
import { bundleWorker } from './bundle.ts';

const scripts = new Map<string, Script>();

/**
 * The browser's worker, in a realm of its own in Node: for the build and for tests.
 * It keeps globals apart. It is no barrier against hostile code.
 */
export function startNodeSandbox(entry: 'serve' | 'node-investigator' = 'serve'): (request: Request) => Answer {
  const script = scripts.get(entry) ?? new Script(`${bundleWorker(entry)};worker`);
  scripts.set(entry, script);
  // A worker has this and a bare realm does not, and the compiler asks for it.
  const realm = Object.assign(createContext(constants.DONT_CONTEXTIFY), { TextDecoder });
  const worker: typeof import('./serve.ts') = script.runInContext(realm);
  let last: Reply | undefined;
  const serve = worker.startServing((message) => {
    last = message;
  });
  return (request) => {
    serve(structuredClone(request));
    return reply.parse(structuredClone(last)) as Answer;
  };
}
