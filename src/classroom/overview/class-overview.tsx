import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { commentText } from '#text/comments.ts';
import { intakeText } from '#text/intake.ts';
import { classText } from '#text/teachers.ts';
import type { ModuleOutline } from '../../course/outline.ts';
import { fill } from '../../i18n/template.ts';
import { CsvButton } from '../../stage/csv-button.tsx';
import { fileStem } from '../../work/stored-file.ts';
import { FileDrop, FolderButton } from '../../your-work/file-drop.tsx';
import type { ReportData } from '../../your-work/final-report/final-report.tsx';
import { Outbox } from '../answering/outbox.tsx';
import { ClassBar, StudentList } from '../kept/class-bar.tsx';
import { Classes } from '../kept/classes.ts';
import { Unreadable } from '../unreadable.tsx';
import { CellDialog } from './cell-dialog.tsx';
import { ClassNotes } from './class-notes.tsx';
import { classRows } from './class-rows.ts';
import { ClassTable } from './class-table.tsx';
import { CommonMistakes } from './common-mistakes.tsx';
import { OpenClass } from './open-class.ts';
import { StudentView } from './student-view.tsx';

function Marks({ open }: { open: OpenClass }): JSX.Element {
  const { students, gradebook, onlyModule } = open;
  const { unread, done, total, run, unexplained } = gradebook.progress.value;
  const isBusy = unread > 0 || done < total || students.some(({ newest }) => !gradebook.has(newest));
  const endless = students.flatMap(({ name, newest }) => {
    const names = open.exercises.value
      .filter(({ id }) => gradebook.markOf(newest, id).status === 'endless')
      .map(({ number, title }) => `${number} ${title}`);
    return names.length > 0 ? { name, where: names.join(', ') } : [];
  });
  const checked = students.flatMap(({ newest }) =>
    open.course.value.filter(({ id }) => !['untouched', 'ready-made'].includes(gradebook.markOf(newest, id).status)),
  ).length;
  return (
    <section data-marking={isBusy ? 'busy' : 'done'} data-checks-run={run} data-unexplained={unexplained}>
      <p class="control-row">
        <select
          aria-label={classText.filter}
          value={onlyModule.value}
          onChange={({ currentTarget }) => {
            onlyModule.value = Number(currentTarget.value);
          }}
        >
          <option value={0}>{classText.allModules}</option>
          {open.outline.map(({ number, title }) => (
            <option value={number}>{`${number}. ${title}`}</option>
          ))}
        </select>
        <progress max={total || 1} value={total ? done : 1} aria-label={classText.progress} />
        <span>
          {fill(isBusy ? classText.checking : classText.checked, { done, total, checked, students: students.length })}
        </span>
        <CsvButton
          label={classText.csv}
          fileName={fill(classText.csvFile, { name: fileStem(open.kept.name) || 'class' })}
          isDisabled={isBusy}
          rows={() => classRows(open)}
        />
      </p>
      <p class="class-contents">
        <a href="#mistakes">{classText.mistakes}</a>
        <a href="#outbox">{commentText.heading}</a>
        <a href="#notes">{classText.notes}</a>
      </p>
      <ClassTable open={open} />
      {endless.map((values) => (
        <p class="strip is-warning">{fill(classText.endless, values)}</p>
      ))}
    </section>
  );
}

/** A class's hand-ins: who has done what, what went wrong most, and each student's work. */
export function ClassOverview({
  outline,
  report,
}: {
  outline: ModuleOutline[];
  report: ReportData;
}): JSX.Element | null {
  const classes = useMemo(() => new Classes(), []);
  useEffect(() => void classes.start(), []);
  const kept = classes.current.value;
  const open = useMemo(() => kept && new OpenClass(kept, outline, report), [kept]);
  useEffect(() => () => open?.close(), [open]);
  if (!open) return null;
  const student = open.named(open.studentName.value);
  return (
    <div class="sheet class-sheet" key={open.kept.id}>
      <ClassBar classes={classes} kept={open.kept} />
      <div class="class-sources">
        <FileDrop label={classText.add} isMultiple onFiles={(files) => void classes.add(files)} />
        <FolderButton label={intakeText.addFolder} onFiles={(files) => void classes.add(files)} />
      </div>
      <Unreadable roster={open.kept.roster} />
      <StudentList kept={open.kept} />
      {open.students.length > 0 && <Marks open={open} />}
      {student && <StudentView key={student.name} student={student} open={open} />}
      <CommonMistakes open={open} />
      <Outbox open={open} />
      <ClassNotes students={open.students} modules={open.modules.value} />
      <CellDialog open={open} />
    </div>
  );
}
