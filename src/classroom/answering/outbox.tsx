import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { commentText } from '#text/comments.ts';
import { download } from '../../browser/download.ts';
import { LinkDialog } from '../../desk/sharing/share-dialog.tsx';
import { fill } from '../../i18n/template.ts';
import { feedbackFragment, writeFeedback } from '../../work/comments/feedback.ts';
import type { Feedback } from '../../work/comments/received.ts';
import { fileStem } from '../../work/stored-file.ts';
import type { OpenClass } from '../overview/open-class.ts';
import type { Student } from '../roster.ts';
import { feedbackFileName, feedbackFor, zipOfFeedback } from './feedback-for.ts';

/** A link and a file for each student whom the teacher has written to. */
export function Outbox({ open }: { open: OpenClass }): JSX.Element | null {
  const linked = useSignal<Feedback | undefined>(undefined);
  const { kept, comments, criteria } = open;
  const rows = open.students
    .map((student) => ({
      student,
      count: comments.written(student).length,
      hasRubric: criteria.some((id) => comments.levelOf(student, id)),
    }))
    .filter(({ count, hasRubric }) => count > 0 || hasRubric);
  if (rows.length === 0) return null;
  const feedbackOf = (student: Student): Feedback => feedbackFor(student, kept, open.course.value, criteria);
  const saveFile = (feedback: Feedback): void =>
    download(feedbackFileName(feedback), 'application/json', writeFeedback(feedback));
  const saveAll = (): void =>
    download(
      fill(commentText.zipName, { name: fileStem(kept.name) }),
      'application/zip',
      zipOfFeedback(rows.map(({ student }) => ({ student, feedback: feedbackOf(student) }))),
    );
  const show = (feedback: Feedback | undefined): void => {
    linked.value = feedback;
  };
  const shown = linked.value;
  return (
    <section class="is-narrow outbox" id="outbox">
      <h2>{commentText.heading}</h2>
      <p>{commentText.sendHelp}</p>
      <ul>
        {rows.map(({ student, count, hasRubric }) => (
          <li key={student.name}>
            <b>{student.name}</b>
            <small>
              {fill(commentText.comments, { count })} {hasRubric && commentText.withRubric}
            </small>
            <button
              type="button"
              class="button is-small"
              aria-label={fill(commentText.linkFor, { name: student.name })}
              onClick={() => show(feedbackOf(student))}
            >
              {commentText.link}
            </button>
            <button
              type="button"
              class="button is-small"
              aria-label={fill(commentText.fileFor, { name: student.name })}
              onClick={() => saveFile(feedbackOf(student))}
            >
              {commentText.file}
            </button>
          </li>
        ))}
      </ul>
      <button type="button" class="button is-primary" onClick={saveAll}>
        {commentText.saveAll}
      </button>
      {shown && (
        <LinkDialog
          title={fill(commentText.linkFor, { name: shown.name })}
          help={commentText.linkHelp}
          tooLarge={commentText.tooLongForLink}
          path={() => `feedback/${feedbackFragment(shown)}`}
          onClose={() => show(undefined)}
        />
      )}
    </section>
  );
}
