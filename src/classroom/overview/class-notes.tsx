import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { classText } from '#text/teachers.ts';
import type { ModuleOutline } from '../../course/outline.ts';
import { fill } from '../../i18n/template.ts';
import { Sentence } from '../../stage/sentence.tsx';
import { noteSlot } from '../../work/slots.ts';
import type { Student } from '../roster.ts';

/** All the answers to one note, together. */
export function ClassNotes({
  students,
  modules,
}: {
  students: Student[];
  modules: ModuleOutline[];
}): JSX.Element | null {
  const opened = useSignal<string | undefined>(undefined);
  const notes = modules
    .flatMap(({ number, notes: own }) => own.map((note) => ({ ...note, number })))
    .map((note) => ({
      ...note,
      answers: students.flatMap(({ name, newest }) => {
        const text = newest.work.get(noteSlot(note.id))?.trim();
        return text ? { name, text } : [];
      }),
    }))
    .filter(({ answers }) => answers.length > 0);
  return notes.length === 0 ? null : (
    <section class="is-narrow class-notes" id="notes">
      <h2>{classText.notes}</h2>
      {notes.map(({ id, number, prompt, answers }) => (
        <details
          key={id}
          data-class-note={id}
          open={opened.value === id}
          onToggle={({ currentTarget }) => {
            if (currentTarget.open || opened.value === id) opened.value = currentTarget.open ? id : undefined;
          }}
        >
          <summary>
            <b>{fill(classText.noteHeading, { number, count: answers.length })}</b> <Sentence text={prompt} />
          </summary>
          {opened.value === id &&
            answers.map(({ name, text }) => (
              <div class="written-note">
                <p>{name}</p>
                <blockquote>{text}</blockquote>
              </div>
            ))}
        </details>
      ))}
    </section>
  );
}
