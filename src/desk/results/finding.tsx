import type { JSX } from 'preact';
import { findingText, problemPanelText } from '#text/problems.ts';
import type { Desk } from '../desk.ts';
import { PlaceLink, RepairButton, Told } from './problem-parts.tsx';
import { ShownChange } from './shown-change.tsx';

/** The slip behind a verdict or a fault. It joins them when the investigation ends. */
export function Finding({ desk }: { desk: Desk }): JSX.Element {
  const { finding, isDoubt } = desk.findings.found.value;
  const isLooking = desk.findings.isLooking.value;
  return (
    <div aria-live="polite" aria-busy={isLooking}>
      {isLooking && (
        <p class="looking">
          <span class="spinner" /> {problemPanelText.looking}
        </p>
      )}
      {finding && (
        <div class="finding" data-finding={finding.code}>
          <p>
            {isDoubt && `${findingText.doubt}: `}
            {finding.place && <PlaceLink desk={desk} place={finding.place} />} <Told problem={finding} />
          </p>
          <RepairButton desk={desk} problem={finding} />
          {finding.mend && <ShownChange key={finding.mend} change={finding.mend} />}
        </div>
      )}
    </div>
  );
}
