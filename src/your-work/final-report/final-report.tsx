import type { JSX } from 'preact';
import { printPage } from '../../browser/refusals.ts';
import type { FinalProject } from '../../course/final-project.ts';
import type { ModuleOutline } from '../../course/outline.ts';
import { reportText } from '../../i18n/report.ts';
import { fill } from '../../i18n/template.ts';
import { routeToModule } from '../../routing/routes.ts';
import { Sentence } from '../../stage/sentence.tsx';
import type { Slot } from '../../work/saved-work.ts';
import { nameSlot, noteSlot } from '../../work/slots.ts';
import { useWork } from '../../work/use-work.ts';
import { work } from '../../work/work.ts';
import { type Part, partOf } from './parts.tsx';

const titleSlot = noteSlot('project-title');

interface Props {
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

/** The final project's report, from the student's own diagram, code, plots and notes. */
export function FinalReport({ project, module, readyMade }: Props): JSX.Element | null {
  if (!useWork()) return null;
  const linkTo = (anchor: string): string => `${routeToModule(module.number)}#${anchor}`;
  const noteOf = (id: string): Part => {
    const [text, anchor] = [work.get(noteSlot(id))?.trim(), `note-${id}`];
    if (!text) return { gaps: [{ text: module.notes.find((note) => note.id === id)?.prompt ?? '', anchor }] };
    const shown = (
      <>
        <p class="own-words">{text}</p>
        <a class="link-button" href={linkTo(anchor)}>
          {reportText.edit}
        </a>
      </>
    );
    return { shown, gaps: [] };
  };
  const sections = project.report.map(({ title, part, notes }) => ({
    title,
    parts: [...(part ? [partOf(part, work, project, readyMade)] : []), ...notes.map(noteOf)],
  }));
  const count = sections.filter(({ parts }) => parts.some(({ gaps }) => gaps.length > 0)).length;
  const isNamed = [titleSlot, nameSlot].every((slot) => work.get(slot)?.trim());
  return (
    <>
      <div class="card report-tools">
        <Field slot={titleSlot} label={reportText.ownTitle} />
        <Field slot={nameSlot} label={reportText.name} />
        <p role="status">
          {count > 0 ? fill(reportText.lacking, { count }) : isNamed ? reportText.complete : reportText.unnamed}
        </p>
        <button type="button" class="button is-primary" onClick={printPage}>
          {reportText.print}
        </button>
      </div>
      <div class="final-report" data-final-report>
        <h2>{work.get(titleSlot)?.trim() || reportText.untitled}</h2>
        <p class="byline">{work.get(nameSlot)}</p>
        {sections.map(({ title, parts }, index) => (
          <section>
            <h3>{`${index + 1}. ${title}`}</h3>
            {parts.map(({ shown, gaps }) => (
              <>
                {shown}
                {gaps.map(({ text, anchor }) => (
                  <p class="gap" data-missing>
                    <b>{reportText.missing}:</b> <Sentence text={text} />{' '}
                    <a class="link-button" href={linkTo(anchor)}>
                      {reportText.goThere}
                    </a>
                  </p>
                ))}
              </>
            ))}
          </section>
        ))}
      </div>
    </>
  );
}
