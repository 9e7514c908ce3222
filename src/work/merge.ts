import { batch } from '@preact/signals';
import { isPreciousKey, type Kept, keptPrefix } from './entry.ts';
import { fingerprint } from './fingerprint.ts';
import { Project, savedProject } from './project.ts';
import { SavedWork, type WorkRecord } from './saved-work.ts';
import { filePrefix, PROJECT } from './slots.ts';

const isProjectFile = ({ key }: WorkRecord): boolean => key.startsWith(filePrefix(PROJECT));
const latestOf = (records: WorkRecord[]): number =>
  records.reduce((latest, { savedAt }) => Math.max(latest, savedAt), 0);

/**
 * Adds work from another computer to what is here. The newer of two versions is used, and nothing typed is lost.
 * Returns how many things differed, and so now exist in two versions.
 */
export function mergeWork(work: SavedWork, incoming: WorkRecord[], isPrecious = isPreciousKey): number {
  const own = new Map(work.records().map((record) => [record.key, record]));
  const hasProject = [...own.values()].some(isProjectFile);
  let differing = 0;
  batch(() => {
    for (const record of incoming) {
      const held = own.get(record.key);
      if (hasProject && isProjectFile(record)) continue;
      if (held && fingerprint(held.value) === fingerprint(record.value)) continue;
      const isNewer = !held || record.savedAt > held.savedAt;
      if (isNewer) work.adopt(record);
      if (!held || !isPrecious(record.key)) continue;
      const { value, savedAt } = isNewer ? held : record;
      const kept: Kept = { value, reason: 'conflict', at: savedAt };
      work.adopt({ key: keptPrefix(record.key) + fingerprint(value), value: kept, savedAt });
      differing++;
    }
    if (hasProject && mergeProject(work, [...own.values()].filter(isProjectFile), incoming.filter(isProjectFile)))
      differing++;
  });
  return differing;
}

/** Two aquariums mixed file by file would be neither. So one is used whole, and the other becomes a checkpoint. */
function mergeProject(work: SavedWork, own: WorkRecord[], incoming: WorkRecord[]): boolean {
  const project = new Project(work, {});
  const files = savedProject(SavedWork.of(incoming));
  if (incoming.length === 0 || fingerprint(files) === fingerprint(project.sources.value)) return false;
  if (latestOf(incoming) > latestOf(own)) project.switchTo(files);
  else project.keep('import', undefined, files);
  return true;
}
