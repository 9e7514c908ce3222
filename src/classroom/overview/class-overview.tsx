import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import type { ModuleOutline } from '../../course/outline.ts';
import type { AnyExerciseData } from '../../desk/exercise-data.ts';
import { workText } from '../../i18n/hand-in.ts';
import { intakeText } from '../../i18n/intake.ts';
import { classText } from '../../i18n/teachers.ts';
import { fill } from '../../i18n/template.ts';
import { CsvButton } from '../../stage/csv-button.tsx';
import type { DroppedFile } from '../../your-work/dropped-files.ts';
import { FileDrop, FolderButton } from '../../your-work/file-drop.tsx';
import { fetchCourse } from '../../your-work/report.tsx';
import { Roster, type Student } from '../roster.ts';
import { Unreadable } from '../unreadable.tsx';
import { AnswerView, type Move } from './answer-view.tsx';
import { ClassNotes } from './class-notes.tsx';
import { classRows } from './class-rows.ts';
import { type Cell, ClassTable } from './class-table.tsx';
import { CommonMistakes } from './common-mistakes.tsx';
import { Gradebook } from './gradebook.ts';
import { StudentView } from './student-view.tsx';

/** A class's hand-ins: who has done what, what went wrong most, and each student's work. */
export function ClassOverview({ outline }: { outline: ModuleOutline[] }): JSX.Element {
  const [roster, gradebook] = useMemo(() => [new Roster(), new Gradebook()] as const, []);
  const course = useSignal<AnyExerciseData[]>([]);
  const [openName, openCell] = [useSignal<string | undefined>(undefined), useSignal<Cell | undefined>(undefined)];
  const onlyModule = useSignal(0);
  const students = roster.students.value;
  useEffect(
    () =>
      gradebook.add(
        students.map(({ newest }) => newest),
        course.value,
      ),
    [students],
  );

  const { done, total, unexplained } = gradebook.progress.value;
  const statusOf = ({ newest }: Student, id: string): string => gradebook.markOf(newest, id).status;
  const modules = outline.filter(({ number }) => [0, number].includes(onlyModule.value));
  // Of all the modules, only those that someone has begun get columns.
  const exercises = modules
    .filter(
      (module) =>
        onlyModule.value > 0 ||
        module.exercises.some(({ id }) => students.some((one) => statusOf(one, id) !== 'untouched')),
    )
    .flatMap((module) => module.exercises);
  const isBusy =
    done < total ||
    unexplained > 0 ||
    students.some((one) => exercises.some(({ id }) => statusOf(one, id) === 'waiting'));

  const add = async (files: DroppedFile[]): Promise<void> => {
    const fetched = await fetchCourse(outline).catch(() => roster.refuse('', workText.cannotLoad));
    if (!fetched) return;
    course.value = [...fetched.values()];
    await roster.add(files);
  };
  const open = (cell: Cell | undefined): void => {
    openCell.value = cell;
  };
  /** The nearest cell that way with something in it. */
  const cellAt = ([down, across]: Move): Cell | undefined => {
    const row = students.findIndex(({ name }) => name === openCell.value?.name);
    const column = exercises.findIndex(({ id }) => id === openCell.value?.id);
    for (let steps = 1; ; steps++) {
      const [student, exercise] = [students[row + down * steps], exercises[column + across * steps]];
      if (!student || !exercise) return undefined;
      if (statusOf(student, exercise.id) !== 'untouched') return { name: student.name, id: exercise.id };
    }
  };
  const endless = students.flatMap((student) => {
    const names = exercises
      .filter(({ id }) => statusOf(student, id) === 'endless')
      .map(({ number, title }) => `${number} ${title}`);
    return names.length > 0 ? { name: student.name, where: names.join(', ') } : [];
  });
  const [student, answerer] = [openName.value, openCell.value?.name].map((wanted) =>
    students.find(({ name }) => name === wanted),
  );
  const answered = course.value.find(({ id }) => id === openCell.value?.id);

  return (
    <div class="sheet">
      <div class="class-sources">
        <FileDrop label={classText.add} isMultiple onFiles={(files) => void add(files)} />
        <FolderButton label={intakeText.addFolder} onFiles={(files) => void add(files)} />
      </div>
      <Unreadable roster={roster} />
      {students.length > 0 && (
        <section data-marking={isBusy ? 'busy' : 'done'}>
          <p class="control-row">
            <select
              aria-label={classText.filter}
              value={onlyModule.value}
              onChange={({ currentTarget }) => {
                onlyModule.value = Number(currentTarget.value);
              }}
            >
              <option value={0}>{classText.allModules}</option>
              {outline.map(({ number, title }) => (
                <option value={number}>{`${number}. ${title}`}</option>
              ))}
            </select>
            <progress max={total || 1} value={total ? done : 1} aria-label={classText.progress} />
            <span>
              {fill(done < total ? classText.checking : classText.checked, { done, total, students: students.length })}
            </span>
            <CsvButton
              label={classText.csv}
              fileName={classText.csvFile}
              rows={() => classRows(students, modules, gradebook)}
            />
          </p>
          <ClassTable
            students={students}
            exercises={exercises}
            gradebook={gradebook}
            onOpenStudent={(name) => {
              openName.value = name;
            }}
            onOpenCell={open}
          />
          {endless.map((values) => (
            <p class="strip is-warning">{fill(classText.endless, values)}</p>
          ))}
        </section>
      )}
      <CommonMistakes students={students} exercises={exercises} gradebook={gradebook} onOpen={open} />
      <ClassNotes students={students} modules={modules} />
      {student && (
        <StudentView
          key={student.name}
          student={student}
          roster={roster}
          modules={modules}
          gradebook={gradebook}
          onShow={(submission) => gradebook.add([submission], course.value)}
        />
      )}
      {answerer && answered && (
        <AnswerView
          student={answerer}
          data={answered}
          mark={gradebook.markOf(answerer.newest, answered.id)}
          canMove={(move) => cellAt(move) !== undefined}
          onMove={(move) => open(cellAt(move) ?? openCell.value)}
          onClose={() => open(undefined)}
        />
      )}
    </div>
  );
}
