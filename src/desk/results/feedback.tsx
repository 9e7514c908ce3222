import type { JSX } from 'preact';
import { sentenceFor } from '../../feedback/sentence-for.ts';
import { verdictBeside } from '../../feedback/telling.ts';
import type { Desk } from '../desk.ts';
import { CheckReport } from './check-report.tsx';
import { FeedbackBox } from './feedback-box.tsx';
import { Finding } from './finding.tsx';
import { StepLink } from './problem-parts.tsx';
import { Problems } from './problems.tsx';
import { WorkedCase } from './worked-case.tsx';

/** What stopped the program, and the verdict with its finding. */
export function Feedback({ desk }: { desk: Desk }): JSX.Element {
  const { exercise, checker } = desk;
  const found = desk.findings.found.value;
  return (
    <FeedbackBox checker={checker} hasStopped={found.problem !== undefined}>
      <Problems desk={desk} />
      {exercise && checker && (
        <CheckReport
          data={exercise}
          checker={checker}
          sentenceFor={sentenceFor}
          shorten={(verdict) => verdictBeside(verdict, found)}
        >
          {!found.problem && <Finding desk={desk} />}
          <WorkedCase desk={desk} />
          {!found.problem && <StepLink desk={desk} />}
        </CheckReport>
      )}
    </FeedbackBox>
  );
}
