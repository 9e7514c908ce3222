import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { download } from '../../browser/download.ts';
import type { ModuleOutline } from '../../course/outline.ts';
import { workText } from '../../i18n/hand-in.ts';
import { problemPanelText } from '../../i18n/problems.ts';
import { classText } from '../../i18n/teachers.ts';
import { fill, formatTime } from '../../i18n/template.ts';
import { Sentence } from '../../stage/sentence.tsx';
import { noteSlot } from '../../work/slots.ts';
import { FileDrop } from '../../your-work/file-drop.tsx';
import { fetchCourse, Report } from '../../your-work/report.tsx';
import { Roster, type Student } from '../roster.ts';
import { Unreadable } from '../unreadable.tsx';
import { ClassTable } from './class-table.tsx';
import { csvOf } from './csv.ts';
import { Gradebook } from './gradebook.ts';
import type { Mark } from './marking.ts';

const MISTAKES_SHOWN = 10;

function Verdict({ mark }: { mark: Mark | undefined }): JSX.Element {
  const { status = 'waiting', reason, finding } = mark ?? {};
  return (
    <span data-status={status}>
      <b>{classText.status[status]}</b>
      {[reason, finding].map(
        (one) =>
          one && (
            <>
              {one.place && ` (${fill(problemPanelText.place, { ...one.place })})`}{' '}
              <Sentence text={one.text} values={one.values} />
            </>
          ),
      )}
    </span>
  );
}

/** A class's hand-ins: who has done what, what went wrong most, and each student's work. */
export function ClassOverview({ outline }: { outline: ModuleOutline[] }): JSX.Element {
  const [roster, gradebook] = useMemo(() => [new Roster(), new Gradebook()] as const, []);
  const opened = useSignal<Student | undefined>(undefined);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), [opened.value]);
  const students = roster.students.value;
  const exercises = outline.flatMap((module) => module.exercises);
  const { done, total } = gradebook.progress.value;
  const markOf = (student: Student | undefined, id: string): Mark | undefined =>
    student && gradebook.marks.value.get(student)?.get(id);
  const nameOf = (wanted: string): string =>
    exercises
      .filter(({ id }) => id === wanted)
      .map(({ number, title }) => `${number} ${title}`)
      .join();

  const add = async (files: File[]): Promise<void> => {
    const course = await fetchCourse(outline).catch(() => roster.refuse('', workText.cannotLoad));
    if (course) gradebook.add(await roster.add(files), course.values());
  };
  const saveCsv = (): void => {
    const notes = outline.flatMap((module) => module.notes);
    const rows = students.map((student) => {
      const statuses = exercises.map(({ id }) => markOf(student, id)?.status ?? 'waiting');
      const written = notes.map(({ id }) => student.work.get(noteSlot(id)) ?? '');
      return [
        student.name,
        new Date(student.savedAt).toISOString(),
        statuses.filter((status) => status === 'passed').length,
        ...statuses,
        ...written,
      ];
    });
    const header = [
      'name',
      'saved',
      'passed',
      ...exercises.map(({ id }) => id),
      ...notes.map(({ id }) => `note:${id}`),
    ];
    download(classText.csvFile, 'text/csv', csvOf([header, ...rows]));
  };
  const isExplaining = gradebook.unexplained.value > 0;
  const open = (student: Student): void => {
    opened.value = student;
  };
  const endless = students.flatMap((student) => {
    const ids = exercises.filter(({ id }) => markOf(student, id)?.status === 'endless').map(({ id }) => nameOf(id));
    return ids.length > 0 ? { name: student.name, where: ids.join(', ') } : [];
  });

  return (
    <div class="sheet">
      <FileDrop label={classText.add} isMultiple onFiles={(files) => void add(files)} />
      <Unreadable roster={roster} />
      {students.length > 0 && (
        <section data-marking={done < total || isExplaining ? 'busy' : 'done'}>
          <p class="control-row">
            <progress max={total || 1} value={total ? done : 1} aria-label={classText.progress} />
            <span>
              {fill(done < total ? classText.checking : classText.checked, { done, total, students: students.length })}
            </span>
            <button type="button" class="button is-small" onClick={saveCsv}>
              {classText.csv}
            </button>
          </p>
          <ClassTable students={students} outline={outline} gradebook={gradebook} onOpen={open} />
          {endless.map((values) => (
            <p class="strip is-warning">{fill(classText.endless, values)}</p>
          ))}
        </section>
      )}
      {gradebook.mistakes.value.length > 0 && (
        <section class="is-narrow">
          <h2>{classText.mistakes}</h2>
          {isExplaining && (
            <p class="looking">
              <span class="spinner" /> {problemPanelText.looking}
            </p>
          )}
          <ol class="class-mistakes">
            {gradebook.mistakes.value.slice(0, MISTAKES_SHOWN).map(({ exercise, reasons, names }) => (
              <li>
                <b>{names.length}</b>
                <div>
                  <strong>{nameOf(exercise)}.</strong>
                  {reasons.map(({ text, values }) => (
                    <Sentence text={` ${text}`} values={values} />
                  ))}
                  <small>{names.join(', ')}</small>
                </div>
              </li>
            ))}
          </ol>
        </section>
      )}
      {opened.value && (
        <section class="is-narrow" data-student>
          <h2 ref={heading} tabIndex={-1}>
            {opened.value.name}
          </h2>
          <p>{fill(classText.savedAt, { time: formatTime(opened.value.savedAt) })}</p>
          <Report
            work={opened.value.work}
            outline={outline}
            verdictOf={(id) => <Verdict mark={markOf(opened.value, id)} />}
          />
        </section>
      )}
    </div>
  );
}
