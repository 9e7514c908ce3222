import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { type Answer, answerIn } from '../../desk/exercise/answers.ts';
import { OrderedLines } from '../../desk/exercise/ordered-lines.tsx';
import type { AnyExerciseData, CodeExerciseData } from '../../desk/exercise-data.ts';
import { DiagramView } from '../../diagrams/diagram-view.tsx';
import { Listing } from '../../editor/listing.tsx';
import { linesNotIn } from '../../feedback/mends/draft.ts';
import { classText } from '../../i18n/teachers.ts';
import { fill } from '../../i18n/template.ts';
import { UNTRANSLATED } from '../../i18n/untranslated.ts';
import { FILE_SIZE_LIMIT } from '../../runner/program.ts';
import { prefersStillness } from '../../stage/hooks.ts';
import { IconButton } from '../../stage/icon.tsx';
import { Sliders } from '../../stage/sliders.tsx';
import { Tank } from '../../stage/tank.tsx';
import { Transport } from '../../stage/transport.tsx';
import { solutionSeenSlot } from '../../work/slots.ts';
import { play } from '../expo/exhibits.ts';
import type { Student } from '../roster.ts';
import type { Mark } from './marking.ts';
import { Verdict } from './verdict.tsx';

/** A move in the table: to another student's answer, or to another exercise of this student's. */
export type Move = [students: number, exercises: number];

const MOVES: Record<string, Move> = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
const KEEPS_KEYS = 'input, .tank-water, .answer-code';

interface Props {
  student: Student;
  data: AnyExerciseData;
  mark: Mark;
  canMove(move: Move): boolean;
  onMove(move: Move): void;
  onClose(): void;
}

/** One answer over the table: the student's own lines, their tank, and what the checks made of it. */
export function AnswerView({ student, data, mark, canMove, onMove, onClose }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const { work } = student.newest;
  const answer = useMemo(() => answerIn(work, data), [work, data]);
  // Before the code scrolls to its marked line, which it cannot do while hidden.
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const press = (event: KeyboardEvent): void => {
    const move = MOVES[event.key];
    if (!move || (event.target as Element).closest(KEEPS_KEYS)) return;
    event.preventDefault();
    onMove(move);
  };
  const arrow = (icon: 'up' | 'down' | 'left' | 'right', move: Move): JSX.Element => (
    <span class={canMove(move) ? undefined : 'is-last'}>
      <IconButton icon={icon} label={classText.move[icon]} onClick={() => onMove(move)} />
    </span>
  );
  return (
    <dialog
      class="answer-view"
      ref={dialog}
      aria-labelledby="answer-title"
      data-open-answer={data.id}
      onClose={onClose}
      onKeyDown={press}
    >
      <header>
        <h2 id="answer-title" aria-live="polite">
          {student.name} <small>{`${data.number} ${data.title}`}</small>
        </h2>
        {arrow('up', [-1, 0])}
        {arrow('down', [1, 0])}
        {arrow('left', [0, -1])}
        {arrow('right', [0, 1])}
        <IconButton icon="cross" label={classText.close} onClick={() => dialog.current?.close()} />
      </header>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <div class="answer-code" key={`${student.name} ${data.id}`} tabIndex={0}>
        {'files' in data && <OwnCode data={data} answer={answer} mark={mark} />}
        {'lines' in data && <OrderedLines data={data} order={answer.order ?? []} />}
        {answer.diagram && <DiagramView diagram={answer.diagram} />}
      </div>
      <div class="answer-side">
        {'files' in data && <OwnTank key={answer} data={data} answer={answer} name={student.name} />}
        <p class="report-verdict">
          <Verdict mark={mark} hasSeenSolution={Boolean(work.get(solutionSeenSlot(data.id)))} />
        </p>
        <details>
          <summary>{classText.task}</summary>
          <div dangerouslySetInnerHTML={{ __html: data.taskHtml }} />
        </details>
      </div>
    </dialog>
  );
}

function OwnCode({
  data,
  answer: { files = {}, ownFiles = [] },
  mark,
}: {
  data: CodeExerciseData;
  answer: Answer;
  mark: Mark;
}): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  const place = (mark.finding ?? mark.reason)?.place ?? mark.reason?.place;
  useEffect(() => {
    const find = (kind: string): Element | null | undefined => root.current?.querySelector(`[data-marked="${kind}"]`);
    (find('cause') ?? find('own'))?.scrollIntoView({ block: 'center' });
  }, [place?.line]);
  const names = [...new Set([...ownFiles, ...(place && place.file in files ? [place.file] : [])])];
  return (
    <div ref={root}>
      {names.length > 0 && <p>{classText.ownLines}</p>}
      {names.map((name) => {
        const source = (files[name] ?? '').slice(0, FILE_SIZE_LIMIT);
        const given = mark.status === 'ready-made' ? data.solution.files[name] : undefined;
        const own = linesNotIn(source, given ?? data.files.find((file) => file.name === name)?.text);
        const markOf = (line: number): string | undefined =>
          place?.file === name && place.line === line ? 'cause' : own.has(line) ? 'own' : undefined;
        return (
          <figure class="excerpt">
            <figcaption {...UNTRANSLATED}>{name}</figcaption>
            <Listing source={source} markOf={markOf} />
          </figure>
        );
      })}
    </div>
  );
}

function OwnTank({ data, answer, name }: { data: CodeExerciseData; answer: Answer; name: string }): JSX.Element {
  const player = useMemo(() => play({ name, files: answer.files ?? {}, sliders: answer.sliders ?? {} }), []);
  useEffect(() => {
    if (!prefersStillness() && !player.fault.peek()) player.play();
    return () => player.close();
  }, []);
  return (
    <div>
      <Tank player={player} description={fill(classText.tankOf, { name })} size={data.size} />
      <Transport player={player} />
      {player.sliders.value.length > 0 && <Sliders player={player} />}
    </div>
  );
}
