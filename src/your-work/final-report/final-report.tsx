import type { JSX } from 'preact';
import { reportText } from '#text/report.ts';
import { printPage } from '../../browser/refusals.ts';
import type { FinalProject } from '../../course/final-project.ts';
import type { ModuleOutline } from '../../course/outline.ts';
import { fill } from '../../i18n/template.ts';
import { routeToModule } from '../../routing/routes.ts';
import { Sentence } from '../../stage/sentence.tsx';
import type { SavedWork, Slot } from '../../work/saved-work.ts';
import { nameSlot, noteSlot } from '../../work/slots.ts';
import { useWork } from '../../work/use-work.ts';
import { work } from '../../work/work.ts';
import { type Part, partOf, summarySlot } from './parts.tsx';

const titleSlot = noteSlot('project-title');
const linkTo = ({ number }: ModuleOutline, anchor: string): string => `${routeToModule(number)}#${anchor}`;

export interface ReportData {
  project: FinalProject;
  /** The module whose notes it is made from. */
  module: ModuleOutline;
  readyMade: string[];
}

function Field({ slot, label }: { slot: Slot<string>; label: string }): JSX.Element {
  return (
    <label>
      {label}
      <input
        type="text"
        maxLength={80}
        value={work.get(slot) ?? ''}
        onInput={({ currentTarget }) => work.set(slot, currentTarget.value)}
      />
    </label>
  );
}

interface Section {
  title: string;
  parts: Part[];
}

/** Only some languages ask for a summary. One that has been written is shown in all. */
function sectionsFor(saved: SavedWork, { report }: FinalProject): FinalProject['report'] {
  const isLeftOut = saved.get(summarySlot) && !report.some(({ part }) => part === 'summary');
  return isLeftOut ? [{ title: reportText.summary, part: 'summary', notes: [] }, ...report] : report;
}

export function sectionsOf(saved: SavedWork, { project, module, readyMade }: ReportData): Section[] {
  const noteOf = (id: string): Part => {
    const [text, anchor] = [saved.get(noteSlot(id))?.trim(), `note-${id}`];
    if (!text) return { gaps: [{ text: module.notes.find((note) => note.id === id)?.prompt ?? '', anchor }] };
    const shown = (
      <>
        <p class="own-words">{text}</p>
        <a class="link-button" href={linkTo(module, anchor)}>
          {reportText.edit}
        </a>
      </>
    );
    return { shown, gaps: [] };
  };
  return sectionsFor(saved, project).map(({ title, part, notes }) => ({
    title,
    parts: [...(part ? [partOf(part, saved, project, readyMade)] : []), ...notes.map(noteOf)],
  }));
}

/** The report itself, as the student and the teacher both see it. */
export function ReportBody({
  work: saved,
  sections,
  module,
}: {
  work: SavedWork;
  sections: Section[];
  module: ModuleOutline;
}): JSX.Element {
  return (
    <div class="final-report" data-final-report>
      <h2>{saved.get(titleSlot)?.trim() || reportText.untitled}</h2>
      <p class="byline">{saved.get(nameSlot)}</p>
      {sections.map(({ title, parts }, index) => (
        <section>
          <h3>{`${index + 1}. ${title}`}</h3>
          {parts.map(({ shown, gaps }) => (
            <>
              {shown}
              {gaps.map(({ text, anchor }) => (
                <p class="gap" data-missing>
                  <b>{reportText.missing}:</b> <Sentence text={text} />{' '}
                  {anchor && (
                    <a class="link-button" href={linkTo(module, anchor)}>
                      {reportText.goThere}
                    </a>
                  )}
                </p>
              ))}
            </>
          ))}
        </section>
      ))}
    </div>
  );
}

/** The final project's report, from the student's own diagram, code, plots and notes. */
export function FinalReport(data: ReportData): JSX.Element | null {
  if (!useWork()) return null;
  const sections = sectionsOf(work, data);
  const count = sections.filter(({ parts }) => parts.some(({ gaps }) => gaps.length > 0)).length;
  const isNamed = [titleSlot, nameSlot].every((slot) => work.get(slot)?.trim());
  return (
    <>
      <div class="card report-tools">
        <Field slot={titleSlot} label={reportText.ownTitle} />
        <Field slot={nameSlot} label={reportText.name} />
        {sectionsFor(work, data.project).some(({ part }) => part === 'summary') && (
          <label class="summary">
            {reportText.summaryHelp}
            <textarea
              rows={3}
              value={work.get(summarySlot) ?? ''}
              onInput={({ currentTarget }) => work.set(summarySlot, currentTarget.value)}
            />
          </label>
        )}
        <p role="status">
          {count > 0 ? fill(reportText.lacking, { count }) : isNamed ? reportText.complete : reportText.unnamed}
        </p>
        <button type="button" class="button is-primary" onClick={printPage}>
          {reportText.print}
        </button>
      </div>
      <ReportBody work={work} sections={sections} module={data.module} />
    </>
  );
}
