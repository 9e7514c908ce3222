import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { exerciseText } from '#text/exercise.ts';
import { fill } from '../../i18n/template.ts';
import { hintsSlot, solutionSeenSlot } from '../../work/slots.ts';
import { work } from '../../work/work.ts';
import type { ExerciseData } from '../exercise-data.ts';

/** Hints one at a time, and the way to the solution, which takes two presses. */
export function Hints({
  data: { id, hintsHtml },
  onSolution,
}: {
  data: ExerciseData;
  onSolution(): void;
}): JSX.Element {
  const shown = work.get(hintsSlot(id)) ?? 0;
  const isAsking = useSignal(false);
  const askOrShow = (): void => {
    if (isAsking.value || work.get(solutionSeenSlot(id))) {
      work.set(solutionSeenSlot(id), true);
      onSolution();
    }
    isAsking.value = !isAsking.value;
  };
  return (
    <div class="reading hints">
      {shown === 0 && <p>{exerciseText.hintsIntro}</p>}
      <ol aria-live="polite">
        {hintsHtml.slice(0, shown).map((html, index) => (
          <li>
            <p class="kicker">{fill(exerciseText.hint, { number: index + 1 })}</p>
            <div dangerouslySetInnerHTML={{ __html: html }} />
          </li>
        ))}
      </ol>
      {shown < hintsHtml.length && (
        <button type="button" class="button" onClick={() => work.set(hintsSlot(id), shown + 1)}>
          {shown === 0 ? exerciseText.firstHint : exerciseText.nextHint}
        </button>
      )}
      <p class="hints-solution">
        <span role="status">{isAsking.value && `${exerciseText.solutionWarning} `}</span>
        <button type="button" class="link-button" onClick={askOrShow}>
          {isAsking.value ? exerciseText.confirmSolution : exerciseText.showSolution}
        </button>
      </p>
    </div>
  );
}
