import type { ComponentChildren } from 'preact';
import { reportText } from '#text/report.ts';
import type { FinalProject } from '../../course/final-project.ts';
import { CodeDiagram } from '../../diagrams/code-diagram.tsx';
import { Listing } from '../../editor/listing.tsx';
import { fill } from '../../i18n/template.ts';
import { UNTRANSLATED } from '../../i18n/untranslated.ts';
import { FILE_SIZE_LIMIT } from '../../runner/program.ts';
import { fingerprint } from '../../work/fingerprint.ts';
import { keptPlots } from '../../work/kept-plots.ts';
import { savedProject } from '../../work/project.ts';
import type { SavedWork } from '../../work/saved-work.ts';
import { noteSlot, rubricSlot } from '../../work/slots.ts';
import { ruleMethodsIn } from './rule-methods.ts';
import { Runs } from './runs.tsx';

export const summarySlot = noteSlot('project-summary');

const FEWEST_RUNS = 3;
const AQUARIUM_STEP = 'your-own-rule';

/** Something that the report lacks, and the place in the lesson where it is made, if it is made there. */
export interface Gap {
  text: string;
  anchor?: string;
}

export interface Part {
  shown?: ComponentChildren;
  gaps: Gap[];
}

type Kind = NonNullable<FinalProject['report'][number]['part']>;

/** The parts of a report that are made from the student's work. `readyMade` holds the fingerprints of the course's own files. */
export function partOf(kind: Kind, work: SavedWork, { levels, rubric }: FinalProject, readyMade: string[]): Part {
  const files = Object.entries(savedProject(work)).map(
    ([file, text]) => [file, text.slice(0, FILE_SIZE_LIMIT)] as const,
  );
  const gapIf = (isLacking: boolean, text: string): Gap[] => (isLacking ? [{ text, anchor: AQUARIUM_STEP }] : []);
  const listing = (file: string, source: string, whole = source): ComponentChildren => (
    <figure class="excerpt">
      <figcaption {...UNTRANSLATED}>
        {readyMade.includes(fingerprint(whole)) ? fill(reportText.readyMade, { file }) : file}
      </figcaption>
      <Listing source={source} />
    </figure>
  );
  if (kind === 'summary') {
    const summary = work.get(summarySlot)?.trim();
    return summary
      ? { shown: <p class="own-words">{summary}</p>, gaps: [] }
      : { gaps: [{ text: reportText.noSummary }] };
  }
  if (kind === 'diagram' || kind === 'code') {
    const diagram = files.length > 0 && <CodeDiagram sources={files.map(([, text]) => text)} />;
    const shown = kind === 'diagram' ? diagram : files.map(([file, text]) => listing(file, text));
    return { shown, gaps: gapIf(files.length === 0, reportText.noProject) };
  }
  if (kind === 'rule') {
    const sources = Object.fromEntries(files);
    const methods = ruleMethodsIn(sources);
    const shown = methods.map(({ file, source }) => listing(file, source, sources[file]));
    return { shown, gaps: gapIf(methods.length === 0, reportText.noRule) };
  }
  if (kind === 'plots') {
    const plots = keptPlots(work);
    const text = fill(reportText.fewPlots, { wanted: FEWEST_RUNS, count: plots.length });
    return { shown: <Runs plots={plots} />, gaps: gapIf(plots.length < FEWEST_RUNS, text) };
  }
  const rows = Object.entries(rubric).map(([id, row]) => {
    const picked = Object.entries(levels).find(([level]) => level === work.get(rubricSlot(id)));
    return { id, title: row.title, picked: picked && `${picked[1]}. ${row[picked[0]]}` };
  });
  return {
    shown: rows.map(
      ({ title, picked }) =>
        picked && (
          <p>
            <b>{title}:</b> {picked}
          </p>
        ),
    ),
    gaps: rows.flatMap(({ id, title, picked }) =>
      picked ? [] : { text: fill(reportText.noLevel, { title }), anchor: `rubric-${id}` },
    ),
  };
}
