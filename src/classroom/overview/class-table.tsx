import type { JSX } from 'preact';
import type { ModuleOutline } from '../../course/outline.ts';
import { classText } from '../../i18n/teachers.ts';
import { fill, formatTime } from '../../i18n/template.ts';
import { solutionSeenSlot } from '../../work/slots.ts';
import type { Student } from '../roster.ts';
import type { Gradebook } from './gradebook.ts';
import type { Status } from './marking.ts';

const SIGNS: Record<Status, string> = {
  passed: '✓',
  failed: '✕',
  error: '!',
  endless: '∞',
  'ready-made': '=',
  waiting: '…',
  untouched: '·',
};
const SOLUTION_SIGN = '*';

/** One student's answer to one exercise. */
export interface Cell {
  name: string;
  id: string;
}

interface Props {
  students: Student[];
  exercises: ModuleOutline['exercises'];
  gradebook: Gradebook;
  onOpenStudent(name: string): void;
  onOpenCell(cell: Cell): void;
}

export function ClassTable({ students, exercises, gradebook, onOpenStudent, onOpenCell }: Props): JSX.Element {
  const passed = (among: Student[], ids: { id: string }[]): number =>
    among.flatMap(({ newest }) => ids.filter(({ id }) => gradebook.markOf(newest, id).status === 'passed')).length;
  const edgeOf = (number: string): string | undefined => (number.endsWith('.1') ? 'is-first' : undefined);
  const cellOf = ({ name, newest }: Student, { id, number, title }: Props['exercises'][number]): JSX.Element => {
    const { status, reason, finding } = gradebook.markOf(newest, id);
    const hasSeen = newest.work.get(solutionSeenSlot(id));
    const said = `${classText.status[status]}${hasSeen ? `, ${classText.solutionSeen}` : ''}`;
    const told = [reason, finding].flatMap((one) => (one ? fill(one.text, one.values) : []));
    const sign = (
      <>
        <span aria-hidden="true">{SIGNS[status] + (hasSeen ? SOLUTION_SIGN : '')}</span>
        <span class="visually-hidden">{said}</span>
      </>
    );
    return (
      <td
        data-mark={id}
        data-status={status}
        title={`${number} ${title}: ${told.join(' ').replaceAll('`', '') || said}`}
        class={edgeOf(number)}
      >
        {status === 'untouched' ? (
          sign
        ) : (
          <button type="button" onClick={() => onOpenCell({ name, id })}>
            {sign}
          </button>
        )}
      </td>
    );
  };
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <div class="class-table" tabIndex={0}>
        <table aria-label={classText.table}>
          <thead>
            <tr>
              <th scope="col">{classText.student}</th>
              {exercises.map(({ number, title }) => (
                <th scope="col" title={title} class={edgeOf(number)}>
                  {number}
                </th>
              ))}
              <th scope="col">{classText.passed}</th>
            </tr>
          </thead>
          <tbody>
            {students.map((student) => (
              <tr key={student.name}>
                <th scope="row">
                  <button type="button" class="link-button" onClick={() => onOpenStudent(student.name)}>
                    {student.name}
                  </button>
                  {student.older.length > 0 && (
                    <small>
                      {fill(classText.newestOf, {
                        count: student.older.length + 1,
                        time: formatTime(student.newest.savedAt),
                      })}
                    </small>
                  )}
                </th>
                {exercises.map((exercise) => cellOf(student, exercise))}
                <td>{passed([student], exercises)}</td>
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
        <span>{`${SOLUTION_SIGN} ${classText.solutionSeen}`}</span>
      </p>
    </>
  );
}
