import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { commentText } from '#text/comments.ts';
import { classText } from '#text/teachers.ts';
import { type Answer, answerIn } from '../../desk/exercise/answers.ts';
import { OrderedLines } from '../../desk/exercise/ordered-lines.tsx';
import type { AnyExerciseData, CodeExerciseData } from '../../desk/exercise-data.ts';
import { DiagramView } from '../../diagrams/diagram-view.tsx';
import { fill } from '../../i18n/template.ts';
import { prefersStillness } from '../../stage/hooks.ts';
import { Sliders } from '../../stage/sliders.tsx';
import { Tank } from '../../stage/tank.tsx';
import { Transport } from '../../stage/transport.tsx';
import { savedAlbum } from '../../work/project.ts';
import { solutionSeenSlot } from '../../work/slots.ts';
import { LooseComments } from '../answering/comment-box.tsx';
import { Reuse } from '../answering/reuse.ts';
import { play } from '../expo/exhibits.ts';
import type { Student } from '../roster.ts';
import type { OpenClass } from './open-class.ts';
import { OwnCode } from './own-code.tsx';
import { Verdict } from './verdict.tsx';

/** One answer: the student's own lines, their tank, what the checks made of it, and the teacher's comments. */
export function AnswerView({
  open,
  student,
  data,
}: {
  open: OpenClass;
  student: Student;
  data: AnyExerciseData;
}): JSX.Element {
  const { work } = student.newest;
  const answer = useMemo(() => answerIn(work, data), []);
  const mark = open.gradebook.markOf(student.newest, data.id);
  const to = { comments: open.comments, student, exercise: data.id, reuse: new Reuse(open, data) };
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <div class="answer-code" tabIndex={0}>
        {'files' in data && <OwnCode data={data} answer={answer} mark={mark} to={to} />}
        {'lines' in data && <OrderedLines data={data} order={answer.order ?? []} />}
        {answer.diagram && <DiagramView diagram={answer.diagram} />}
      </div>
      <div class="answer-side">
        <p class="report-verdict">
          <Verdict mark={mark} hasSeenSolution={Boolean(work.get(solutionSeenSlot(data.id)))} />
        </p>
        <LooseComments {...to} label={commentText.onAnswer} files={answer.files} />
        {'files' in data && <OwnTank data={data} answer={answer} student={student} />}
        <details>
          <summary>{classText.task}</summary>
          <div dangerouslySetInnerHTML={{ __html: data.taskHtml }} />
        </details>
      </div>
    </>
  );
}

function OwnTank({ data, answer, student }: { data: CodeExerciseData; answer: Answer; student: Student }): JSX.Element {
  const { name } = student;
  const { files = {}, sliders = {} } = answer;
  const player = useMemo(() => play({ name, files, sliders, album: savedAlbum(student.newest.work) }), []);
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
