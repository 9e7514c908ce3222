import { resolve } from 'node:path';
import { type BuildOptions, buildSync } from 'esbuild';

/** A module and all that it imports, as one plain script. */
export function bundleScript(
  entry: string,
  options: Pick<BuildOptions, 'globalName' | 'minify' | 'keepNames'>,
): string {
  const { outputFiles } = buildSync({
    entryPoints: [resolve(entry)],
    bundle: true,
    write: false,
    format: 'iife',
    target: 'es2022',
    ...options,
  });
  return outputFiles[0]?.text ?? '';
}

/** The worker's code. Names are kept, because students see them in messages and in the inspector. */
export function bundleWorker(entry: 'worker' | 'serve'): string {
  return bundleScript(`src/sandbox/${entry}.ts`, {
    minify: true,
    keepNames: true,
    ...(entry === 'serve' && { globalName: 'worker' }),
  });
}

const WORKER_MODULE = 'virtual:sandbox-worker';

/** Gives the page the worker as text. The sandbox has no origin, so it cannot load a file. */
export const sandboxWorkerPlugin = {
  name: 'sandbox-worker',
  resolveId: (id: string): string | undefined => (id === WORKER_MODULE ? `\0${id}` : undefined),
  load: (id: string): string | undefined =>
    id === `\0${WORKER_MODULE}` ? `export default ${JSON.stringify(bundleWorker('worker'))}` : undefined,
};
