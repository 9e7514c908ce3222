import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { commentText } from '#text/comments.ts';
import { FormerLine, hasLine } from '../../desk/comments/commented-code.tsx';
import { fill, formatTime } from '../../i18n/template.ts';
import type { SourceFiles } from '../../runner/program.ts';
import { newId } from '../kept/slots.ts';
import { readdress } from '../names.ts';
import type { Student } from '../roster.ts';
import type { Comment, Comments } from './comments.ts';
import type { Reuse } from './reuse.ts';

const MOST_LETTERS = 5000;
const MOST_OFFERS = 3;

/** Whose answer to what the teacher is writing on. */
export interface Addressee {
  comments: Comments;
  student: Student;
  exercise: string;
  reuse?: Reuse;
}

interface Props extends Addressee {
  id: string;
  label: string;
  /** Absent until the first letter is typed. */
  comment?: Comment | undefined;
  isOffItsLine?: boolean;
}

function GiveToAll({
  reuse,
  student,
  comment,
}: {
  reuse: Reuse;
  student: Student;
  comment: Comment;
}): JSX.Element | null {
  const written = { comment, to: student };
  // A comment on an earlier hand-in may be about a mistake that is mended.
  const alike =
    comment.handIn === student.newest.id || comment.mistake === reuse.mistakeOf(student) ? reuse.alike(student) : [];
  const lacking = alike.filter((other) => reuse.lacks(other, written));
  if (lacking.length === 0) return alike.length > 0 ? <span role="status">{commentText.given}</span> : null;
  return (
    <button
      type="button"
      class="link-button"
      title={lacking.map(({ name }) => name).join(', ')}
      onClick={() => reuse.give(written, lacking)}
    >
      {fill(commentText.giveToAll[Math.min(lacking.length, 2) - 1] ?? '', { count: lacking.length })}
    </button>
  );
}

/** One comment, saved as it is typed. */
export function CommentBox({
  comments,
  student,
  exercise,
  reuse,
  id,
  label,
  comment,
  isOffItsLine,
}: Props): JSX.Element {
  const write = (text: string): void => {
    if (comment) comments.edit({ ...comment, mistake: comment.mistake ?? reuse?.mistakeOf(student) }, text);
    else comments.add(student, { exercise, text, mistake: reuse?.mistakeOf(student) }, id);
  };
  return (
    <span class="comment-box">
      {isOffItsLine && <FormerLine place={comment?.place} />}
      <textarea
        id={`comment-${id}`}
        rows={2}
        maxLength={MOST_LETTERS}
        aria-label={label}
        placeholder={label}
        value={comment?.text ?? ''}
        onInput={({ currentTarget }) => write(currentTarget.value)}
      />
      {comment && (
        <span class="comment-actions">
          {reuse && comment.text.trim() && <GiveToAll reuse={reuse} student={student} comment={comment} />}
          <button type="button" class="link-button" onClick={() => comments.remove(comment)}>
            {commentText.remove}
          </button>
        </span>
      )}
      {comment &&
        comments.versionsOf(comment).map((version) => (
          <small>
            {fill(commentText.otherVersion, { time: formatTime(version.at) })} {version.value.text}{' '}
            <button type="button" class="link-button" onClick={() => comments.restore(comment, version)}>
              {commentText.useVersion}
            </button>
          </small>
        ))}
    </span>
  );
}

/** The comments that stand under no line, with an empty box if there is none on the whole answer yet. */
export function LooseComments({
  label,
  files,
  ...to
}: Addressee & { label: string; files?: SourceFiles | undefined }): JSX.Element {
  const { comments, student, exercise, reuse } = to;
  const loose = comments.on(student, exercise).filter((one) => !hasLine(one, files));
  const needsEmpty = loose.every(({ place }) => place);
  // The empty box keeps its key when the first letter makes it a comment, so the cursor stays in it.
  const draft = useMemo(newId, [needsEmpty, student.name, exercise]);
  const boxes = [
    ...loose.map((comment) => ({ id: comment.id, comment })),
    ...(needsEmpty ? [{ id: draft, comment: undefined }] : []),
  ];
  return (
    <div class="loose-comments">
      {boxes.map((box) => (
        <CommentBox key={box.id} {...to} {...box} label={label} isOffItsLine />
      ))}
      {reuse
        ?.offersFor(student)
        .slice(0, MOST_OFFERS)
        .map((written) => (
          <button type="button" class="link-button" onClick={() => reuse.give(written, [student])}>
            {commentText.useEarlier} “{readdress(written.comment.text, written.to, student).slice(0, 120)}”
          </button>
        ))}
    </div>
  );
}
