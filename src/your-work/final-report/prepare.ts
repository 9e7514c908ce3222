import { loadFinalProject } from '../../course/final-project.ts';
import type { ModuleOutline } from '../../course/outline.ts';
import { prepareProject } from '../../desk/exercise/prepare.ts';
import type { ReportData } from './final-report.tsx';

/** Runs at build time. */
export function prepareReport(outline: ModuleOutline[]): ReportData {
  const project = loadFinalProject();
  const wanted = project.report.flatMap(({ notes }) => notes);
  const module = outline.find(({ notes }) => wanted.every((id) => notes.some((note) => note.id === id)));
  if (!module) throw new Error(`The final report needs the notes ${wanted.join(', ')}, and no lesson has them all.`);
  const { files, courseVersions = [] } = prepareProject('');
  const given = [...files.map(({ text }) => text), ...courseVersions.flatMap((one) => Object.values(one.files))];
  return { project, module, readyMade: [...new Set(given)] };
}
