import { computed, type ReadonlySignal } from '@preact/signals';
import { SKETCH_FILE } from '../../runner/p5/recognise.ts';
import { MAIN_FILE, type SourceFiles } from '../../runner/program.ts';
import { Project } from '../../work/project.ts';
import { fileSlot, PROJECT } from '../../work/slots.ts';
import { work } from '../../work/work.ts';
import type { DeskData } from '../exercise-data.ts';
import type { ExerciseFile } from '../files/exercise-files.ts';
import { isStarter } from '../files/starters.ts';

/** My aquarium's files, as a desk shows them. */
export class ProjectFiles {
  readonly project: Project;
  readonly sources: ReadonlySignal<SourceFiles>;
  readonly list: ReadonlySignal<ExerciseFile[]>;

  constructor({ files: starts }: DeskData) {
    const starter = Object.fromEntries(starts.map(({ name, text }) => [name, text]));
    this.project = new Project(work, starter);
    this.sources = this.project.sources;
    const rank = (name: string): number => [starts[0]?.name, MAIN_FILE, SKETCH_FILE, name].indexOf(name);
    this.list = computed(() =>
      Object.entries(this.sources.value)
        .sort(([a], [b]) => rank(a) - rank(b))
        .map(([name, text]) => {
          const slot = fileSlot(PROJECT, name);
          const flags = { starterPrint: '', isLocked: false, isBorrowedOwn: false, hasNewerStarter: false };
          const isUntouched = starts.some((start) => start.name === name && isStarter(start, text));
          return {
            name,
            text,
            slot,
            starter: isUntouched ? text : (starter[name] ?? ''),
            versions: work.versions(slot),
            ...flags,
          };
        }),
    );
  }

  edit(name: string, text: string): void {
    this.project.edit(name, text);
  }
}
