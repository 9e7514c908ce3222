import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { feedbackText } from '#text/comments.ts';
import { askToConfirm } from '../../browser/refusals.ts';
import type { FinalProject } from '../../course/final-project.ts';
import type { ModuleOutline } from '../../course/outline.ts';
import { fill, formatTime } from '../../i18n/template.ts';
import { readFeedbackFile, readFeedbackLink } from '../../work/comments/feedback.ts';
import { type Feedback, FINAL_PROJECT, feedbackSlot, receive, receivedIn } from '../../work/comments/received.ts';
import { LinkError, watchLinks } from '../../work/link.ts';
import { FileError } from '../../work/stored-file.ts';
import { useWork } from '../../work/use-work.ts';
import { work } from '../../work/work.ts';
import { FileDrop } from '../file-drop.tsx';
import { CommentedAnswer, Judgement } from './commented-answer.tsx';

interface Props {
  outline: ModuleOutline[];
  project: FinalProject;
}

function Letter({ feedback, outline, project }: Props & { feedback: Feedback }): JSX.Element {
  const listed = outline.flatMap(({ number: module, exercises }) => exercises.map((one) => ({ ...one, module })));
  const commented = new Set(feedback.comments.map(({ exercise }) => exercise));
  // One that this copy of the course does not have is shown too.
  const ids = [...new Set([...listed.map(({ id }) => id), ...commented])];
  const remove = (): void => {
    if (askToConfirm(feedbackText.confirmRemove)) work.set(feedbackSlot(feedback.id), null);
  };
  return (
    <section class="letter" data-feedback>
      <h2>{fill(feedbackText.to, { name: feedback.name })}</h2>
      <p class="control-row">
        <span>{formatTime(feedback.writtenAt)}</span>
        <button type="button" class="link-button" onClick={remove}>
          {feedbackText.remove}
        </button>
      </p>
      {ids
        .filter((id) => commented.has(id) && id !== FINAL_PROJECT)
        .map((id) => (
          <CommentedAnswer key={id} id={id} listed={listed.find((one) => one.id === id)} feedback={feedback} />
        ))}
      <Judgement feedback={feedback} project={project} />
    </section>
  );
}

/** Opens a teacher's link or file, and shows all the feedback that this browser has been given. */
export function FeedbackPage(props: Props): JSX.Element | null {
  const isLoaded = useWork();
  const trouble = useSignal('');
  const open = async (read: () => Feedback | undefined | Promise<Feedback>): Promise<void> => {
    try {
      const [feedback] = await Promise.all([read(), work.open()]);
      if (feedback) receive(work, feedback);
      trouble.value = '';
    } catch (error) {
      if (!(error instanceof LinkError || error instanceof FileError)) throw error;
      trouble.value = error.message;
    }
  };
  useEffect(() => watchLinks((fragment) => void open(() => readFeedbackLink(fragment))), []);
  if (!isLoaded) return null;
  const received = receivedIn(work);
  return (
    <div class="sheet">
      <p class="strip is-warning" role="alert" hidden={!trouble.value}>
        {trouble.value}
      </p>
      {received.map((feedback) => (
        <Letter key={feedback.id} feedback={feedback} {...props} />
      ))}
      {received.length === 0 && <p>{feedbackText.none}</p>}
      <FileDrop
        label={feedbackText.openFile}
        onFiles={([first]) => void (first && open(() => readFeedbackFile(first.file)))}
      />
    </div>
  );
}
