import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { feedbackText } from '#text/comments.ts';
import { classText } from '#text/teachers.ts';
import { IconButton } from '../../stage/icon.tsx';
import { FINAL_PROJECT } from '../../work/comments/received.ts';
import { ProjectView } from '../answering/project-view.tsx';
import type { Student } from '../roster.ts';
import { AnswerView } from './answer-view.tsx';
import type { Cell, Move, OpenClass } from './open-class.ts';
import { ProjectIt } from './project-it.tsx';

const MOVES = {
  up: { key: 'ArrowUp', move: [-1, 0] },
  down: { key: 'ArrowDown', move: [1, 0] },
  left: { key: 'ArrowLeft', move: [0, -1] },
  right: { key: 'ArrowRight', move: [0, 1] },
} satisfies Record<string, { key: string; move: Move }>;
/** Page Up and Page Down go to another student from anywhere, so the hands can stay in a comment. */
const ALWAYS: Record<string, Move> = { PageUp: MOVES.up.move, PageDown: MOVES.down.move };
const KEEPS_KEYS = 'input, textarea, .tank-water, .answer-code';

function Shown({ open, cell, student }: { open: OpenClass; cell: Cell; student: Student }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const data = open.course.value.find(({ id }) => id === cell.id);
  // Before the code scrolls to its marked line, which it cannot do while hidden.
  useLayoutEffect(() => dialog.current?.showModal(), []);
  useLayoutEffect(() => {
    // What had the focus may have gone with the last answer, and the keys would then go unheard.
    if (!dialog.current?.contains(document.activeElement)) dialog.current?.querySelector('button')?.focus();
  });
  const go = (move: Move): void => open.show(open.cellAt(move) ?? cell);
  const press = (event: KeyboardEvent): void => {
    const isTaken = (event.target as Element).closest(KEEPS_KEYS);
    const move = ALWAYS[event.key] ?? Object.values(MOVES).find(({ key }) => key === event.key && !isTaken)?.move;
    if (!move) return;
    event.preventDefault();
    go(move);
  };
  const key = `${student.newest.id} ${cell.id}`;
  return (
    <dialog
      class="answer-view"
      ref={dialog}
      aria-labelledby="answer-title"
      data-open-answer={cell.id}
      onClose={() => open.show()}
      onKeyDown={press}
    >
      <header>
        <h2 id="answer-title" aria-live="polite">
          {student.name} <small>{data ? `${data.number} ${data.title}` : feedbackText.finalProject}</small>
        </h2>
        {(Object.keys(MOVES) as (keyof typeof MOVES)[]).map((way) => (
          <span class={open.cellAt(MOVES[way].move) ? undefined : 'is-last'}>
            <IconButton icon={way} label={classText.move[way]} onClick={() => go(MOVES[way].move)} />
          </span>
        ))}
        <ProjectIt open={open} cell={cell} />
        <IconButton icon="cross" label={classText.close} onClick={() => dialog.current?.close()} />
      </header>
      {data && <AnswerView key={key} open={open} student={student} data={data} />}
      {cell.id === FINAL_PROJECT && <ProjectView key={key} open={open} student={student} />}
    </dialog>
  );
}

/** The cell that is open, over the table, and the ways on to the next. */
export function CellDialog({ open }: { open: OpenClass }): JSX.Element | null {
  const cell = open.cell.value;
  const student = open.named(cell?.name);
  return cell && student ? <Shown open={open} cell={cell} student={student} /> : null;
}
