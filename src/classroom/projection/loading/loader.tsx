import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { loadText } from '#text/projection.ts';
import { useModule } from '../../../stage/hooks.ts';
import { Sentence } from '../../../stage/sentence.tsx';
import { LinkError } from '../../../work/link.ts';
import { readSharedWork, type SharedWork } from '../../../work/shared-work.ts';
import type { Projector } from '../projector.ts';
import { ClassAnswers } from './class-answers.tsx';
import { fetchMistakes, putOnSlide } from './load.ts';

function Mistakes({ exercise, onPick }: { exercise: string; onPick(shared: SharedWork): void }): JSX.Element {
  const { module: mistakes = [], failed } = useModule(() => fetchMistakes(exercise));
  return (
    <>
      <h3>{loadText.mistakes}</h3>
      {failed && <p>{loadText.noExercise}</p>}
      <ul data-mistakes>
        {mistakes.map(({ says, work }) => (
          <li>
            <button type="button" onClick={() => onPick(work)}>
              <Sentence text={says} />
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}

/** What can be put on the slide: a student's link, and for an exercise its common mistakes and the class's answers. */
export function Loader({ projector, onLoaded }: { projector: Projector; onLoaded?(): void }): JSX.Element {
  const trouble = useSignal('');
  const { exercise } = projector;
  const load = async (read: () => SharedWork | undefined): Promise<void> => {
    try {
      const shared = read();
      if (!shared) throw new LinkError(loadText.notALink);
      await putOnSlide(projector, shared, true);
      trouble.value = '';
      onLoaded?.();
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      trouble.value = error.message;
    }
  };
  const pick = (shared: SharedWork): void => void load(() => shared);
  const submit = (event: JSX.TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const link = event.currentTarget.querySelector('input')?.value.trim() ?? '';
    void load(() => readSharedWork(link));
  };
  return (
    <div class="loader">
      <form class="control-row" onSubmit={submit}>
        <input type="text" required autocomplete="off" aria-label={loadText.link} placeholder={loadText.link} />
        <button type="submit" class="button">
          {loadText.loadLink}
        </button>
        {exercise && (
          <button type="button" class="button" onClick={() => pick({ exercise })}>
            {loadText.start}
          </button>
        )}
      </form>
      <p class="strip is-warning" role="alert" hidden={!trouble.value}>
        {trouble.value}
      </p>
      {exercise ? (
        <div key={exercise}>
          <ClassAnswers exercise={exercise} onPick={pick} />
          <Mistakes exercise={exercise} onPick={pick} />
        </div>
      ) : (
        <p>{loadText.onExercises}</p>
      )}
    </div>
  );
}
