import type { Exercise } from '../../../course/exercise.ts';
import { preview, settingsFor } from '../../../course/programs.ts';
import { diagramFromCode } from '../../../diagrams/from-code.ts';
import { sentenceFor } from '../../../feedback/sentence-for.ts';
import { compileOrThrow } from '../../../runner/compile/compile.ts';
import type { SharedWork } from '../../../work/shared-work.ts';

/** One of the wrong answers that the course knows. */
export interface Mistake {
  key: string;
  /** What Check says to it. */
  says: string;
  /** Its files are those that differ from the exercise's start. */
  work: SharedWork;
}

/** Runs at build time. */
export function mistakesOf({ id, kind, start, solution, mistakes, text }: Exercise): Mistake[] {
  const hasSliders = [...mistakes.values()].some(({ sliders }) => Object.keys(sliders).length > 0);
  const declared = hasSliders ? preview(compileOrThrow(solution.files), id).sliders : [];
  return [...mistakes].map(([key, { files, sliders, order }]) => {
    const changed = Object.entries(files).filter(([name, source]) => source !== start.files[name]);
    const work =
      kind === 'order'
        ? { order }
        : kind === 'diagram'
          ? { diagram: diagramFromCode(Object.values(files)) }
          : { files: Object.fromEntries(changed), sliders: settingsFor(sliders, declared) };
    return {
      key,
      says: (sentenceFor(key, text.messages) ?? '').replace(/\{\w+\}/g, '…'),
      work: { exercise: id, ...work },
    };
  });
}
