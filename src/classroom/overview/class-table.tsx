import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { commentText } from '#text/comments.ts';
import { classText } from '#text/teachers.ts';
import { fill, formatTime } from '../../i18n/template.ts';
import { FINAL_PROJECT } from '../../work/comments/received.ts';
import { solutionSeenSlot } from '../../work/slots.ts';
import type { Student } from '../roster.ts';
import type { Status } from './marking.ts';
import type { OpenClass } from './open-class.ts';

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

const edgeOf = (number: string): string | undefined => (number.endsWith('.1') ? 'is-first' : undefined);

function passedCount({ gradebook }: OpenClass, students: Student[], exercises: { id: string }[]): number {
  return students.flatMap(({ newest }) =>
    exercises.filter(({ id }) => gradebook.markOf(newest, id).status === 'passed'),
  ).length;
}

/** It redraws by itself when its own marks change, which keeps a large table quick. */
function Row({ open, student }: { open: OpenClass; student: Student }): JSX.Element {
  const { name, newest, older } = student;
  const { comments, criteria } = open;
  const commented = useComputed(() => {
    const now = open.named(name);
    return now
      ? comments
          .written(now)
          .map(({ exercise }) => exercise)
          .join()
      : '';
  }).value.split(',');
  const cellOf = ({ id, number, title }: { id: string; number: string; title: string }): JSX.Element => {
    const { status, reason, finding } = open.gradebook.markOf(newest, id);
    const [hasSeen, hasComment] = [newest.work.get(solutionSeenSlot(id)), commented.includes(id)];
    const said = [classText.status[status], hasSeen && classText.solutionSeen, hasComment && commentText.hasComment]
      .filter(Boolean)
      .join(', ');
    const told = [reason, finding].flatMap((one) => (one ? fill(one.text, one.values) : []));
    // A label, since thousands of hidden words make the table slow to paint.
    const sign = SIGNS[status] + (hasSeen ? SOLUTION_SIGN : '');
    return (
      <td
        data-mark={id}
        data-status={status}
        data-has-comment={hasComment ? '' : undefined}
        title={`${number} ${title}: ${told.join(' ').replaceAll('`', '') || said}`}
        class={edgeOf(number)}
      >
        {status === 'untouched' && !hasComment ? (
          <span role="img" aria-label={said}>
            {sign}
          </span>
        ) : (
          <button type="button" aria-label={said} onClick={() => open.show({ name, id })}>
            {sign}
          </button>
        )}
      </td>
    );
  };
  const filled = { done: Object.keys(comments.levelsOf(student, criteria)).length, total: criteria.length };
  return (
    <tr>
      <th scope="row">
        <button
          type="button"
          class="link-button"
          onClick={() => {
            open.studentName.value = name;
          }}
        >
          {name}
        </button>
        {older.length > 0 && (
          <small>{fill(classText.newestOf, { count: older.length + 1, time: formatTime(newest.savedAt) })}</small>
        )}
      </th>
      {open.exercises.value.map(cellOf)}
      {open.showsRubric && (
        <td class="is-rubric" data-has-comment={commented.includes(FINAL_PROJECT) ? '' : undefined}>
          <button
            type="button"
            class="link-button"
            title={fill(commentText.rubricCell, filled)}
            onClick={() => open.show({ name, id: FINAL_PROJECT })}
          >
            {filled.done === 0
              ? commentText.rubricEmpty
              : filled.done < filled.total
                ? commentText.rubricBegun
                : commentText.rubricFull}
          </button>
        </td>
      )}
      <td>{passedCount(open, [student], open.exercises.value)}</td>
    </tr>
  );
}

export function ClassTable({ open }: { open: OpenClass }): JSX.Element {
  const [students, exercises] = [open.students, open.exercises.value];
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
              {open.showsRubric && (
                <th scope="col" class="is-rubric">
                  {commentText.rubric}
                </th>
              )}
              <th scope="col">{classText.passed}</th>
            </tr>
          </thead>
          <tbody>
            {students.map((student) => (
              <Row key={student.name} open={open} student={student} />
            ))}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row">{classText.passed}</th>
              {exercises.map((exercise) => (
                <td>{passedCount(open, students, [exercise])}</td>
              ))}
              {open.showsRubric && <td class="is-rubric" />}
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
        <span data-has-comment>{commentText.hasComment}</span>
      </p>
    </>
  );
}
