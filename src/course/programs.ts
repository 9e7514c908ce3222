import { dirname, join } from 'node:path';
import { compileOrThrow } from '../runner/compile/compile.ts';
import { importedFile, MAIN_FILE, type Program } from '../runner/program.ts';
import type { SliderSettings, SliderState } from '../runner/protocol.ts';
import { startNodeSandbox } from '../sandbox/node-sandbox.ts';
import { pathOf, readText } from './folders.ts';
import { codeIn } from './translation/code-table.ts';
import { BUILT_LANGUAGE, ORIGINAL } from './translation/languages.ts';

/** Compiles a file under the name `as`, with every file that it imports by a relative path. */
function compileWithImports(entry: string, as: string, language: string): Program {
  const program: Program = {};
  const add = (file: string, path: string): void => {
    Object.assign(program, compileOrThrow({ [file]: codeIn(language, readText(path)) }));
    for (const { from } of program[file]?.imports ?? []) {
      const imported = importedFile(from);
      if (from.startsWith('.') && !program[imported]) add(imported, join(dirname(entry), imported));
    }
  };
  add(as, entry);
  return program;
}

export function loadSketch(name: string): Program {
  return compileWithImports(pathOf('sketches', name), MAIN_FILE, BUILT_LANGUAGE);
}

export function loadChecks(id: string, kind: 'exercises' | 'examples' = 'exercises'): Program {
  return compileWithImports(join(pathOf(kind, id), 'checks.ts'), 'checks.ts', ORIGINAL);
}

export interface Preview {
  size: { width: number; height: number };
  sliders: SliderState[];
}

/** Runs a program's first step. The page can then leave room for its tank and sliders, and nothing jumps. */
export function preview(program: Program, name: string): Preview {
  const answer = startNodeSandbox()({ kind: 'start', program, seed: 1, sliders: {} });
  const { frames: [frame] = [], sliders = [], fault } = answer.kind === 'frames' ? answer : {};
  if (fault || !frame) throw new Error(`"${name}" does not run: ${JSON.stringify(fault)}`);
  return { size: { width: frame.width, height: frame.height }, sliders };
}

/** Slider values by label, as the settings that a run takes. */
export function settingsFor(values: Record<string, number>, sliders: SliderState[]): SliderSettings {
  return Object.fromEntries(
    Object.entries(values).map(([label, value]) => {
      const slider = sliders.find((candidate) => candidate.label === label);
      if (!slider)
        throw new Error(
          `Expected a slider called "${label}", and found: ${sliders.map((found) => found.label).join(', ')}.`,
        );
      return [label, { value, start: slider.start }];
    }),
  );
}
