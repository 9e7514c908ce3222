import type { JSX } from 'preact';
import { lessonText } from '#text/site.ts';
import { noteSlot } from '../work/slots.ts';
import { useWork } from '../work/use-work.ts';
import { work } from '../work/work.ts';

/** The student's own words, saved on every keystroke. */
export function NoteCell({ id }: { id: string }): JSX.Element {
  const isLoaded = useWork();
  const slot = noteSlot(id);
  const text = (isLoaded && work.get(slot)) || '';
  return (
    <>
      <textarea
        rows={3}
        aria-labelledby={`note-${id}-prompt`}
        readOnly={!isLoaded}
        value={text}
        onInput={({ currentTarget }) => work.set(slot, currentTarget.value)}
      />
      <small>{text && !work.trouble.value && lessonText.noteSaved}</small>
      {(isLoaded ? work.versions(slot) : []).map((version) => (
        <div class="strip is-warning">
          {lessonText.noteConflict}
          <blockquote>{version.value}</blockquote>
          <button
            type="button"
            class="link-button"
            onClick={() => {
              work.set(slot, `${text}\n\n${version.value}`);
              work.discard(version);
            }}
          >
            {lessonText.noteKeepBoth}
          </button>
          <button type="button" class="link-button" onClick={() => work.discard(version)}>
            {lessonText.noteDiscard}
          </button>
        </div>
      ))}
    </>
  );
}
