import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { type BuildOptions, buildSync, transformSync } from 'esbuild';
import { problemText } from '#text/problems.ts';
import { compileOrThrow } from '../runner/compile/compile.ts';
import { P5_LOADER, PAGE_GLOBALS } from '../runner/p5/loader.ts';
import { REHEARSAL_FILES } from './rehearsal.ts';

/** A module and all that it imports, as one plain script. */
export function bundleScript(
  entry: string,
  options: Pick<BuildOptions, 'globalName' | 'minify' | 'keepNames' | 'external' | 'define'>,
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

/** A worker's code. Names are kept, because students see them in messages and in the inspector. */
export function bundleWorker(entry: (typeof WORKERS)[number] | 'serve' | 'node-investigator'): string {
  const globalName = WORKERS.some((name) => name === entry) ? undefined : 'worker';
  const script = bundleScript(`src/sandbox/${entry}.ts`, {
    keepNames: true,
    globalName,
    define: { REHEARSAL: JSON.stringify(compileOrThrow(REHEARSAL_FILES)) },
    external: ['#text/problems.ts'],
  }).replace(SENTENCES, () => `(${JSON.stringify({ problemText: CODES })})`);
  // To name an arrow function costs more than to make it, and students see the names of classes and functions only.
  const quicker = script.replace(NAMING, '$&!target.prototype ? target :').replace(VECTOR_FIELDS, '$1');
  return (entry === 'p5' ? wrappedP5() : '') + transformSync(quicker, { minify: true, target: 'es2022' }).code;
}

/** p5 as its makers built it, in a function that gives it a page of our own making. */
function wrappedP5(): string {
  const source = readFileSync('node_modules/p5-1/lib/p5.min.js', 'utf8');
  return `function ${P5_LOADER}(module, exports, ${PAGE_GLOBALS}) {\n${source}\n}\n`;
}

/** A worker needs the problems' codes, and none of their words. So it is the same in every language. */
const SENTENCES = /__require\("#text\/problems\.ts"\)/g;
const CODES = Object.fromEntries(
  Object.keys(problemText)
    .sort()
    .map((code) => [code, 0]),
);
const NAMING = /var __name = \(target, value\) =>/;
/** Declared, they are first set to `undefined`, which makes every new vector a quarter slower. */
const VECTOR_FIELDS = /(static zero = Object\.freeze.*)[\s\S]*?^ +x;[\s\S]*?^ +y;/m;
const WORKERS = ['worker', 'investigator', 'walker', 'p5'] as const;
const workerIn = (id: string, prefix = ''): (typeof WORKERS)[number] | undefined =>
  WORKERS.find((name) => id === `${prefix}virtual:sandbox-${name}`);

/** Gives the page a worker as text. The sandbox has no origin, so it cannot load a file. */
export const sandboxWorkerPlugin = {
  name: 'sandbox-worker',
  resolveId: (id: string): string | undefined => workerIn(id) && `\0${id}`,
  load(id: string): string | undefined {
    const name = workerIn(id, '\0');
    return name && `export default ${JSON.stringify(bundleWorker(name))}`;
  },
};
