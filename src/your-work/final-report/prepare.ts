import { listExercises } from '../../course/contents.ts';
import { loadExercise } from '../../course/exercise.ts';
import { loadFinalProject } from '../../course/final-project.ts';
import type { ModuleOutline } from '../../course/outline.ts';
import { ORIGINAL } from '../../course/translation/languages.ts';
import { printsOf } from '../../desk/files/prepare-starter.ts';
import type { ReportData } from './final-report.tsx';

/** Runs at build time. */
export function prepareReport(outline: ModuleOutline[]): ReportData {
  const project = loadFinalProject();
  const wanted = project.report.flatMap(({ notes }) => notes);
  const module = outline.find(({ notes }) => wanted.every((id) => notes.some((note) => note.id === id)));
  if (!module) throw new Error(`The final report needs the notes ${wanted.join(', ')}, and no lesson has them all.`);
  const steps = listExercises()
    .map(({ id }) => loadExercise(id, ORIGINAL))
    .filter(({ kind }) => kind === 'project');
  const given = [steps[0]?.start, ...steps.map(({ solution }) => solution)].flatMap((one) =>
    Object.values(one?.files ?? {}),
  );
  return { project, module, readyMade: [...new Set(given.flatMap(printsOf))] };
}
