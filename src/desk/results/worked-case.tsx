import type { JSX } from 'preact';
import { checkText } from '#text/exercise.ts';
import { workingBeside } from '../../feedback/telling.ts';
import { firstFailure } from '../../feedback/verdict.ts';
import { Sentence } from '../../stage/sentence.tsx';
import type { Desk } from '../desk.ts';

/** When the investigation ends with no sure finding, the student gets the right steps to compare with. */
export function WorkedCase({ desk: { checker, exercise, findings } }: { desk: Desk }): JSX.Element {
  const failure = firstFailure(checker?.latest.value?.results ?? []);
  const isOpenQuestion = !findings.isLooking.value && !checker?.isOutOfDate.value;
  const steps = isOpenQuestion && workingBeside(failure, exercise?.messages ?? {}, findings.found.value);
  return (
    <div aria-live="polite">
      {steps && (
        <p class="finding" data-working>
          <strong>{checkText.working}.</strong> <Sentence text={steps} values={failure?.values} />
        </p>
      )}
    </div>
  );
}
