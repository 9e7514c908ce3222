import type { JSX } from 'preact';
import type { Desk } from '../desk.ts';
import { Finding } from './finding.tsx';
import { StepLink } from './problem-parts.tsx';
import { WorkedCase } from './worked-case.tsx';

// All that puts a mistake into words. It is fetched once the student's code differs from ours, or is checked.

export { atFirstSight, findOut, verdictBeside } from '../../feedback/telling.ts';
export { LeftOver } from './left-over.tsx';
export { Problems } from './problems.tsx';

/** What stands under a failed check's sentence. */
export function WhyItFailed({ desk }: { desk: Desk }): JSX.Element {
  const { problem } = desk.findings.found.value;
  return (
    <>
      {!problem && <Finding desk={desk} />}
      <WorkedCase desk={desk} />
      {!problem && <StepLink desk={desk} />}
    </>
  );
}
