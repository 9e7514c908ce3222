import type { JSX } from 'preact';
import { intakeText } from '#text/intake.ts';
import { fill } from '../i18n/template.ts';
import type { Roster } from './roster.ts';

/** Past this many, files of other kinds are folded away: a class's zip may hold a report from everyone. */
const MOST_OTHERS_SHOWN = 3;

/** The files and links that could not be opened, by name. */
export function Unreadable({ roster }: { roster: Roster }): JSX.Element {
  const all = roster.unreadable.value;
  const others = all.filter(({ isOtherKind }) => isOtherKind);
  const folded = others.length > MOST_OTHERS_SHOWN ? others : [];
  return (
    <div role="alert">
      {all
        .filter((one) => !folded.includes(one))
        .map(({ path, why }) => (
          <p class="strip is-warning">
            <b>{path}</b> {why}
          </p>
        ))}
      {folded.length > 0 && (
        <details class="aside">
          <summary>{fill(intakeText.otherFiles, { count: folded.length })}</summary>
          <ul>
            {folded.map(({ path }) => (
              <li>{path}</li>
            ))}
          </ul>
        </details>
      )}
    </div>
  );
}
