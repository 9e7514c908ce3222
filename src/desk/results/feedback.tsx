import type { JSX } from 'preact';
import { sentenceFor } from '../../feedback/sentence-for.ts';
import type { Desk } from '../desk.ts';
import { ChangeReport } from '../example/change-report.tsx';
import { CheckReport } from './check-report.tsx';
import { FeedbackBox } from './feedback-box.tsx';

/** What stopped the program, and the verdict with its finding. */
export function Feedback({ desk }: { desk: Desk }): JSX.Element {
  const { exercise, checker, change } = desk;
  const [found, explanations] = [desk.findings.found.value, desk.findings.explanations.value];
  return (
    <FeedbackBox checker={checker} hasStopped={found.problem !== undefined}>
      <div role="alert">{explanations && <explanations.Problems desk={desk} />}</div>
      {change && <ChangeReport change={change} isQuiet={found.problem !== undefined} />}
      {exercise && checker && (
        <CheckReport
          data={exercise}
          checker={checker}
          sentenceFor={sentenceFor}
          shorten={(verdict) => explanations?.verdictBeside(verdict, found) ?? verdict}
          afterPass={explanations && <explanations.LeftOver key={checker.presses.value} desk={desk} />}
        >
          {explanations && <explanations.WhyItFailed desk={desk} />}
        </CheckReport>
      )}
    </FeedbackBox>
  );
}
