import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript';
import { compile } from '../../../src/runner/compile/compile.ts';
import { startNodeSandbox } from '../../../src/sandbox/node-sandbox.ts';

/** Programs by name. Each starts at `### name`, and each of its files at `--- file.ts`. */
export function readCorpus(text) {
  const split = (whole, heading) =>
    whole
      .split(heading)
      .slice(1)
      .map((part) => [part.slice(0, part.indexOf('\n')).trim(), part.slice(part.indexOf('\n') + 1)]);
  return split(text, /^### /m).map(([name, body]) => [name, Object.fromEntries(split(body, /^--- /m))]);
}

const RUN_ALL = `const printed = {};
for (const name of process.argv.slice(2)) {
  console.log = (...values) => printed[name].push(values.join(' '));
  printed[name] = [];
  await import('./' + name + '/main.js');
}
process.stdout.write(JSON.stringify(printed));`;

/** What each program prints when `tsc` has compiled it and Node runs it. Throws unless all are valid under `strict`. */
export function printedWithTsc(corpus) {
  const folder = mkdtempSync(join(tmpdir(), 'schooling-'));
  const write = (path, text) => {
    writeFileSync(join(folder, path), text);
    return join(folder, path);
  };
  try {
    const roots = corpus.flatMap(([name, files]) => {
      mkdirSync(join(folder, name));
      return Object.entries(files).map(([file, source]) => write(`${name}/${file}`, source));
    });
    const globals = write('globals.d.ts', 'declare const console: { log(...values: unknown[]): void };');
    const program = ts.createProgram([...roots, globals], {
      strict: true,
      target: ts.ScriptTarget.ES2024,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      moduleDetection: ts.ModuleDetectionKind.Force,
      lib: ['lib.esnext.d.ts'],
      types: [],
      skipDefaultLibCheck: true,
    });
    const errors = ts.getPreEmitDiagnostics(program);
    if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors, ts.createCompilerHost({})));
    // Node wants each file's ending.
    program.emit(undefined, (path, code) => writeFileSync(path, code.replace(/(['"]\.\/[^'".]+)(['"])/g, '$1.js$2')));
    write('package.json', '{ "type": "module" }');
    return JSON.parse(execFileSync(process.execPath, [write('all.js', RUN_ALL), ...corpus.map(([name]) => name)]));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** What a program prints in the sandbox, and the fault that stopped or refused it. */
export function printedHere(files) {
  const { program, fault } = compile(files);
  if (fault) return { fault };
  const answer = startNodeSandbox()({ kind: 'start', program, seed: 1, sliders: {} });
  return { printed: answer.logs.map(({ text }) => text), fault: answer.fault };
}
