import type { JSX } from 'preact';
import type { ModuleOutline } from '../../course/outline.ts';
import { classText } from '../../i18n/teachers.ts';
import { fill } from '../../i18n/template.ts';
import type { Student } from '../roster.ts';
import type { Gradebook } from './gradebook.ts';
import type { Status } from './marking.ts';

const SIGNS: Record<Status, string> = {
  passed: '✓',
  failed: '✕',
  error: '!',
  endless: '∞',
  waiting: '…',
  untouched: '·',
};

interface Props {
  students: Student[];
  outline: ModuleOutline[];
  gradebook: Gradebook;
  onOpen(student: Student): void;
}

/** Only the modules that someone has begun get columns. */
export function ClassTable({ students, outline, gradebook, onOpen }: Props): JSX.Element {
  const marks = gradebook.marks.value;
  const statusOf = (student: Student, id: string): Status => marks.get(student)?.get(id)?.status ?? 'waiting';
  const modules = outline.filter(({ exercises }) =>
    exercises.some(({ id }) => students.some((student) => statusOf(student, id) !== 'untouched')),
  );
  const exercises = modules.flatMap((module) => module.exercises);
  const passed = (among: Student[], ids: { id: string }[]): number =>
    among.flatMap((student) => ids.filter(({ id }) => statusOf(student, id) === 'passed')).length;
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <div class="class-table" tabIndex={0}>
        <table aria-label={classText.table}>
          <thead>
            <tr>
              <th scope="col">{classText.student}</th>
              {exercises.map(({ number, title }) => (
                <th scope="col" title={title} class={number.endsWith('.1') ? 'is-first' : undefined}>
                  {number}
                </th>
              ))}
              <th scope="col" class="is-first">
                {classText.passed}
              </th>
            </tr>
          </thead>
          <tbody>
            {students.map((student) => (
              <tr key={student.name}>
                <th scope="row">
                  <button type="button" class="link-button" onClick={() => onOpen(student)}>
                    {student.name}
                  </button>
                </th>
                {exercises.map(({ id, number, title }) => {
                  const [status, { reason, finding } = {}] = [statusOf(student, id), marks.get(student)?.get(id)];
                  const told = [reason, finding].flatMap((one) => (one ? fill(one.text, one.values) : []));
                  const why = told.join(' ').replaceAll('`', '') || classText.status[status];
                  return (
                    <td
                      data-mark={id}
                      data-status={status}
                      title={`${number} ${title}: ${why}`}
                      class={number.endsWith('.1') ? 'is-first' : undefined}
                    >
                      <span aria-hidden="true">{SIGNS[status]}</span>
                      <span class="visually-hidden">{classText.status[status]}</span>
                    </td>
                  );
                })}
                <td class="is-first">{passed([student], exercises)}</td>
              </tr>
            ))}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row">{classText.passed}</th>
              {exercises.map((exercise) => (
                <td>{passed(students, [exercise])}</td>
              ))}
              <td />
            </tr>
          </tfoot>
        </table>
      </div>
      <p class="class-key">
        {(Object.keys(SIGNS) as Status[]).map((status) => (
          <span data-status={status}>{`${SIGNS[status]} ${classText.status[status]}`}</span>
        ))}
      </p>
    </>
  );
}
