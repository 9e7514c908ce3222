import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { feedbackText } from '#text/comments.ts';
import type { FinalProject } from '../../course/final-project.ts';
import { CommentedFile, hasLine, TeacherSays } from '../../desk/comments/commented-code.tsx';
import { fetchExercise } from '../../desk/exercise/fetch-exercise.ts';
import { OrderedLines } from '../../desk/exercise/ordered-lines.tsx';
import { DiagramView } from '../../diagrams/diagram-view.tsx';
import { fill } from '../../i18n/template.ts';
import { routeToModule } from '../../routing/routes.ts';
import { useModule } from '../../stage/hooks.ts';
import { lineNow } from '../../work/comments/line-place.ts';
import { type Feedback, FINAL_PROJECT } from '../../work/comments/received.ts';

const LINES_AROUND = 4;

interface Props {
  id: string;
  listed: { module: number; number: string; title: string } | undefined;
  feedback: Feedback;
}

/** One answer as it was handed in, with the teacher's comments on it. */
export function CommentedAnswer({ id, listed, feedback }: Props): JSX.Element {
  const comments = feedback.comments.filter(({ exercise }) => exercise === id);
  const { files = {}, order, diagram } = feedback.handedIn[comments[0]?.owner ?? ''] ?? {};
  const exercise = useModule(() => fetchExercise(id), order !== undefined).module;
  const [placed, loose] = [true, false].map((wanted) => comments.filter((one) => hasLine(one, files) === wanted));
  const names = Object.keys(files).filter((name) => loose?.length || placed?.some(({ place }) => place?.file === name));
  // A comment on the whole answer needs the whole answer.
  const isWhole = useSignal(Boolean(loose?.length));
  const markIn = (name: string): ((line: number) => string | undefined) => {
    const lines = comments.flatMap(({ place }) => (place?.file === name && lineNow(place, files[name] ?? '')) || []);
    return (line) => (isWhole.value || lines.some((at) => Math.abs(at - line) <= LINES_AROUND) ? undefined : 'far');
  };
  const showWhole = (): void => {
    isWhole.value = true;
  };
  return (
    <div class="commented-answer" data-commented={id}>
      <header>
        <h3>{listed ? `${listed.number} ${listed.title}` : id}</h3>
        {listed && (
          <a class="button is-small" href={`${routeToModule(listed.module)}#${id}`}>
            {fill(feedbackText.goOn, { number: listed.number })}
          </a>
        )}
      </header>
      {loose?.map(({ text, place }) => (
        <TeacherSays text={text} former={place} />
      ))}
      {names.map((name) => (
        <CommentedFile
          name={name}
          source={files[name] ?? ''}
          comments={comments}
          markOf={markIn(name)}
          show={({ text }) => <TeacherSays text={text} />}
        />
      ))}
      {!isWhole.value && (
        <p>
          <button type="button" class="link-button" onClick={showWhole}>
            {feedbackText.wholeFiles}
          </button>
        </p>
      )}
      {order && exercise && 'lines' in exercise && <OrderedLines data={exercise} order={order} />}
      {diagram && <DiagramView diagram={diagram} />}
    </div>
  );
}

/** The final project's rubric, as the teacher has filled it in. */
export function Judgement({ feedback, project }: { feedback: Feedback; project: FinalProject }): JSX.Element | null {
  const comments = feedback.comments.filter(({ exercise }) => exercise === FINAL_PROJECT);
  const levels = Object.keys(project.levels);
  const rows = Object.entries(project.rubric).filter(([id]) => levels.includes(feedback.rubric[id] ?? ''));
  return comments.length + rows.length === 0 ? null : (
    <div class="commented-answer" data-commented={FINAL_PROJECT}>
      <h3>{feedbackText.finalProject}</h3>
      {comments.map(({ text }) => (
        <TeacherSays text={text} />
      ))}
      <dl class="judgement">
        {rows.map(([id, criterion]) => {
          const level = feedback.rubric[id] ?? '';
          const next = criterion[levels[levels.indexOf(level) + 1] ?? ''];
          return (
            <>
              <dt>{criterion.title}</dt>
              <dd>
                <b>{project.levels[level]}.</b> {criterion[level]}
                {next && <small>{fill(feedbackText.nextLevel, { next })}</small>}
              </dd>
            </>
          );
        })}
      </dl>
    </div>
  );
}
