import { resolve } from 'node:path';
import { buildSync } from 'esbuild';

/** The worker's code as one script. Names are kept, because students see them in messages and in the inspector. */
export function bundleWorker(entry: 'main' | 'serve'): string {
  const { outputFiles } = buildSync({
    entryPoints: [resolve(`src/runner/worker/${entry}.ts`)],
    bundle: true,
    write: false,
    format: 'iife',
    ...(entry === 'serve' && { globalName: 'worker' }),
    target: 'es2022',
    minify: true,
    keepNames: true,
  });
  return outputFiles[0]?.text ?? '';
}

const WORKER_MODULE = 'virtual:sandbox-worker';

/** Gives the page the worker as text. The sandbox has no origin, so it cannot load a file. */
export const sandboxWorkerPlugin = {
  name: 'sandbox-worker',
  resolveId: (id: string): string | undefined => (id === WORKER_MODULE ? `\0${id}` : undefined),
  load: (id: string): string | undefined =>
    id === `\0${WORKER_MODULE}` ? `export default ${JSON.stringify(bundleWorker('main'))}` : undefined,
};
