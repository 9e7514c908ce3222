import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { commentText } from '#text/comments.ts';
import { classText } from '#text/teachers.ts';
import { CommentedFile } from '../../desk/comments/commented-code.tsx';
import type { Answer } from '../../desk/exercise/answers.ts';
import type { CodeExerciseData } from '../../desk/exercise-data.ts';
import { linesNotIn } from '../../feedback/mends/draft.ts';
import { fill } from '../../i18n/template.ts';
import { placeIn } from '../../work/comments/line-place.ts';
import { type Addressee, CommentBox } from '../answering/comment-box.tsx';
import { type Mark, placeOf } from './marking.ts';

interface Props {
  data: CodeExerciseData;
  answer: Answer;
  mark: Mark;
  to: Addressee;
}

/** One line's number takes the Tab key, and the arrow keys lead from it to the others. */
function moveAmongLines(event: JSX.TargetedKeyboardEvent<HTMLButtonElement>): void {
  const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const all = [...(event.currentTarget.closest('pre')?.querySelectorAll<HTMLElement>('.line-number') ?? [])];
  all[all.indexOf(event.currentTarget) + step]?.focus();
}

/** The files that a student has written in, with their own lines marked and room for a comment under each line. */
export function OwnCode({ data, answer: { files = {}, ownFiles = [] }, mark, to }: Props): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  const place = placeOf(mark);
  const comments = to.comments.on(to.student, data.id);
  useEffect(() => {
    const find = (kind: string): Element | null | undefined => root.current?.querySelector(`[data-marked="${kind}"]`);
    if (!root.current?.contains(document.activeElement))
      (find('cause') ?? find('own'))?.scrollIntoView({ block: 'center' });
  }, [place?.line]);
  const begin = (file: string, line: number): void => {
    const id = to.comments.add(to.student, {
      exercise: data.id,
      text: '',
      place: placeIn(file, files[file] ?? '', line),
    });
    setTimeout(() => document.getElementById(`comment-${id}`)?.focus());
  };
  const named = [place, ...comments.map((one) => one.place)].flatMap((one) =>
    one && one.file in files ? one.file : [],
  );
  const names = [...new Set([...ownFiles, ...named])];
  return (
    <div ref={root}>
      {names.length > 0 && <p>{`${classText.ownLines} ${commentText.help}`}</p>}
      {names.map((name) => {
        const source = files[name] ?? '';
        const given = mark.status === 'ready-made' ? data.solution.files[name] : undefined;
        const own = linesNotIn(source, given ?? data.files.find((file) => file.name === name)?.text);
        const lines = source.split('\n');
        const isOwn = (line: number): boolean =>
          own.has(line) && !data.translatedLines?.includes(lines[line - 1]?.trim() ?? '');
        const cause = place?.file === name ? place.line : undefined;
        return (
          <CommentedFile
            key={name}
            name={name}
            source={source}
            comments={comments}
            markOf={(line) => (line === cause ? 'cause' : isOwn(line) ? 'own' : undefined)}
            beside={(line) => (
              <button
                type="button"
                class="line-number"
                data-line={line}
                tabIndex={line === (cause ?? 1) ? 0 : -1}
                aria-label={fill(commentText.addAtLine, { line })}
                onClick={() => begin(name, line)}
                onKeyDown={moveAmongLines}
              />
            )}
            show={(comment) => (
              <CommentBox
                key={comment.id}
                {...to}
                id={comment.id}
                comment={comment}
                label={fill(commentText.onLine, { line: comment.place?.line ?? '' })}
              />
            )}
          />
        );
      })}
    </div>
  );
}
