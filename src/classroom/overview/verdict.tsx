import type { JSX } from 'preact';
import { problemPanelText } from '#text/problems.ts';
import { classText } from '#text/teachers.ts';
import { fill } from '../../i18n/template.ts';
import { Sentence } from '../../stage/sentence.tsx';
import type { Mark } from './marking.ts';

export function Verdict({
  mark: { status, reason, finding },
  hasSeenSolution,
}: {
  mark: Mark;
  hasSeenSolution: boolean;
}): JSX.Element {
  return (
    <span data-status={status}>
      <b>{classText.status[status]}</b>
      {hasSeenSolution && ` (${classText.solutionSeen})`}
      {status === 'ready-made' && ` ${classText.readyMade}`}
      {[reason, finding].map(
        (one) =>
          one && (
            <>
              {one.place && ` (${fill(problemPanelText.place, { ...one.place })})`}{' '}
              <Sentence text={one.text} values={one.values} />
            </>
          ),
      )}
    </span>
  );
}
