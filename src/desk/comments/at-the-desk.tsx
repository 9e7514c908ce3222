import { type JSX, render } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { feedbackText } from '#text/comments.ts';
import type { CodeEditor } from '../../editor/code-editor.ts';
import { fill } from '../../i18n/template.ts';
import { lineNow } from '../../work/comments/line-place.ts';
import { type GivenComment, receivedIn } from '../../work/comments/received.ts';
import { work } from '../../work/work.ts';
import type { Desk } from '../desk.ts';
import type { ExerciseFile } from '../files/exercise-files.ts';
import { hasLine, TeacherSays } from './commented-code.tsx';

const allComments = (): GivenComment[] => receivedIn(work).flatMap(({ comments }) => comments);

/** Beside the task: what the teacher has said of this answer as a whole. */
export function AnswerComments({ id }: { id: string }): JSX.Element {
  return (
    <>
      {allComments()
        .filter(({ exercise, place }) => exercise === id && !place)
        .map(({ text }) => (
          <TeacherSays text={text} />
        ))}
    </>
  );
}

/** Puts the teacher's comments under their lines in the editor, and lists above it those that are not in view there. */
export function LineComments({
  desk,
  file,
  editor,
}: {
  desk: Desk;
  file: ExerciseFile;
  editor: CodeEditor;
}): JSX.Element {
  const comments = allComments().filter(({ owner, place }) => owner === desk.data.owner && place);
  const sources = desk.files.sources.value;
  const here = comments.flatMap(({ id, text, place }) => {
    const line = place?.file === file.name && lineNow(place, file.text);
    return line ? { id, text, line } : [];
  });
  const signature = JSON.stringify([file.slot.key, here]);
  useLayoutEffect(() => {
    // After the editor has been given this file.
    queueMicrotask(() =>
      editor.annotate(
        here.map(({ line, text }) => {
          const element = document.createElement('div');
          render(<TeacherSays text={text} />, element);
          return { line, element };
        }),
      ),
    );
  }, [signature]);
  useLayoutEffect(() => {
    const [first] = here;
    if (first) queueMicrotask(() => editor.reveal(first.line, false));
  }, [file.slot.key]);
  const changed = comments.filter((one) => !hasLine(one, sources));
  const places = comments.flatMap(({ place }) => {
    const line = place && hasLine({ place }, sources) && lineNow(place, sources[place.file]);
    return line ? { file: place.file, line } : [];
  });
  return (
    <>
      {places.length > 0 && (
        <p class="strip">
          {feedbackText.commentsAt}
          {places.map((place) => (
            <button type="button" class="link-button" onClick={() => desk.show(place, false)}>
              {fill(feedbackText.line, place)}
            </button>
          ))}
        </p>
      )}
      {changed.length > 0 && (
        <details class="changed-comments">
          <summary>{fill(feedbackText.onChangedLines, { count: changed.length })}</summary>
          {changed.map(({ text, place }) => (
            <TeacherSays text={text} former={place} />
          ))}
        </details>
      )}
    </>
  );
}
