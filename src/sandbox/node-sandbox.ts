import { constants, createContext, Script } from 'node:vm';
import { type Answer, type Reply, type Request, reply } from '../runner/protocol.ts';
import { bundleWorker } from './bundle.ts';

let script: Script | undefined;

/**
 * The browser's worker, in a realm of its own in Node: for the build and for tests.
 * It keeps globals apart. It is no barrier against hostile code.
 */
export function startNodeSandbox(): (request: Request) => Answer {
  script ??= new Script(`${bundleWorker('serve')};worker`);
  const worker: typeof import('./serve.ts') = script.runInContext(createContext(constants.DONT_CONTEXTIFY));
  let last: Reply | undefined;
  const serve = worker.startServing((message) => {
    last = message;
  });
  return (request) => {
    serve(structuredClone(request));
    return reply.parse(structuredClone(last)) as Answer;
  };
}
