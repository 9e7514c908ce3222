import { createHash } from 'node:crypto';
import type { Exercise } from '../../course/exercise.ts';
import { loadChecks, preview, settingsFor } from '../../course/programs.ts';
import { firstFailure } from '../../feedback/verdict.ts';
import { compileOrThrow } from '../../runner/compile/compile.ts';
import type { Program, SourceFiles } from '../../runner/program.ts';
import type { SliderSettings } from '../../runner/protocol.ts';
import { startNodeSandbox } from '../../sandbox/node-sandbox.ts';

/** What becomes of a changed solution: a check fails, or it passes and draws the same tank, or another. */
export type Fate = 'caught' | 'same' | 'different';

const STEPS = 600;
const POINTER = { x: 300, y: 120 };

/** A fingerprint of all that is drawn in ten seconds, with the pointer away, over the tank and pressed. */
function filmOf(program: Program, sliders: SliderSettings): string {
  const [ask, film] = [startNodeSandbox(), createHash('sha256')];
  ask({ kind: 'start', program, seed: 1, sliders });
  for (let step = 0; step < STEPS; step++) {
    const pointer = step < STEPS / 3 ? undefined : { ...POINTER, pressed: step > (2 * STEPS) / 3 };
    const answer = ask({ kind: 'step', count: 1, sliders, pointer });
    if (answer.kind !== 'frames' || answer.fault) break;
    for (const { drawing, words } of answer.frames)
      film.update(`${drawing.map((one) => Math.round(one * 100))}${words}`);
  }
  return film.digest('hex');
}

export function fatesIn({ id, solution, text }: Exercise): (files: SourceFiles) => Fate {
  const [checks, solved] = [loadChecks(id), compileOrThrow(solution.files)];
  const sliders = settingsFor(solution.sliders, preview(solved, id).sliders);
  const film = filmOf(solved, sliders);
  return (files) => {
    const program = compileOrThrow(files);
    const answer = startNodeSandbox()({ kind: 'check', program, checks, sliders, words: text.words });
    if (answer.kind !== 'checked' || answer.fault || firstFailure(answer.results)) return 'caught';
    return filmOf(program, sliders) === film ? 'same' : 'different';
  };
}
