import type { JSX } from 'preact';
import { findingText } from '#text/problems.ts';
import { typeFinding } from '../../feedback/telling.ts';
import { useModule } from '../../stage/hooks.ts';
import type { Desk } from '../desk.ts';
import { typeFaults } from './experts.ts';
import { handedOut } from './inquiry.ts';
import { PlaceLink, Told } from './problem-parts.tsx';

/** An answer can pass with a line that does not do what the student thinks. The pass stands, and the line is named. */
export function LeftOver({ desk }: { desk: Desk }): JSX.Element {
  const answer = { files: desk.files.sources.value, ...handedOut(desk.data) };
  const problem = useModule(() => typeFinding(answer, { typeFaults })).module;
  return (
    <div aria-live="polite">
      {problem && (
        <p class="finding" data-left-over={problem.code}>
          {findingText.leftOver} {problem.place && <PlaceLink desk={desk} place={problem.place} />}{' '}
          <Told problem={problem} />
        </p>
      )}
    </div>
  );
}
