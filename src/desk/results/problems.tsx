import type { JSX } from 'preact';
import { problemPanelText } from '#text/problems.ts';
import { MOST_ADVICE_SHOWN } from '../../feedback/found.ts';
import type { Problem } from '../../feedback/problem.ts';
import { UNTRANSLATED } from '../../i18n/untranslated.ts';
import type { Desk } from '../desk.ts';
import { Finding } from './finding.tsx';
import { PlaceLink, RepairButton, StepLink, Told } from './problem-parts.tsx';
import { ShownChange } from './shown-change.tsx';

/** What stopped the program, and what looks like a slip in it. */
export function Problems({ desk }: { desk: Desk }): JSX.Element {
  const { problem, advice } = desk.findings.found.value;
  return (
    <>
      {problem && <ProblemCard desk={desk} problem={problem} kind="stopped" />}
      {advice.slice(0, MOST_ADVICE_SHOWN).map((one) => (
        <ProblemCard desk={desk} problem={one} kind="advice" />
      ))}
    </>
  );
}

interface Props {
  desk: Desk;
  problem: Problem;
  kind: 'stopped' | 'advice';
}

function ProblemCard({ desk, problem, kind }: Props): JSX.Element {
  const { code, place, detail, mend } = problem;
  const isUnknown = code === 'runtime' && desk.findings.isLooking.value;
  return (
    <div class={`report is-${kind}`} data-problem={isUnknown ? undefined : code}>
      <header>
        <strong>{problemPanelText[kind]}</strong>
        {place && <PlaceLink desk={desk} place={place} />}
        <RepairButton desk={desk} problem={problem} />
      </header>
      {!isUnknown && (
        <p>
          <Told problem={problem} />
        </p>
      )}
      {kind === 'stopped' && <Finding desk={desk} />}
      {mend && <ShownChange key={mend} change={mend} />}
      {kind === 'stopped' && <StepLink desk={desk} />}
      {detail && !isUnknown && (
        <details>
          <summary>{problemPanelText.ownWords}</summary>
          <samp {...UNTRANSLATED}>{detail}</samp>
        </details>
      )}
    </div>
  );
}
