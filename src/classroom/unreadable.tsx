import type { JSX } from 'preact';
import type { Roster } from './roster.ts';

/** The files and links that could not be opened, by name. */
export function Unreadable({ roster }: { roster: Roster }): JSX.Element {
  return (
    <div role="alert">
      {roster.unreadable.value.map(({ name, why }) => (
        <p class="strip is-warning">
          <b>{name}</b> {why}
        </p>
      ))}
    </div>
  );
}
