import type { JSX } from 'preact';
import { exampleText } from '#text/exercise.ts';
import { Icon } from '../../stage/icon.tsx';
import { Sentence } from '../../stage/sentence.tsx';
import type { Change } from './change.ts';

/** `isQuiet`: the program has stopped, and that is the news. */
export function ChangeReport({ change, isQuiet }: { change: Change; isQuiet: boolean }): JSX.Element {
  const outcome = isQuiet ? undefined : change.outcome;
  return (
    <div role="status">
      {outcome === 'made' && (
        <div class="report is-passed">
          <header>
            <strong>
              <Icon name="tick" /> {exampleText.made}
            </strong>
          </header>
          <p>
            <Sentence text={change.done} />
          </p>
        </div>
      )}
      {outcome === 'not-made' && <p class="report">{exampleText.notMade}</p>}
    </div>
  );
}
