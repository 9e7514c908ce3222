import type { JSX } from 'preact';
import type { Problem } from '../../feedback/problem.ts';
import { problemPanelText, problemText } from '../../i18n/problems.ts';
import { fill } from '../../i18n/template.ts';
import { UNTRANSLATED } from '../../i18n/untranslated.ts';
import { Sentence } from '../../stage/sentence.tsx';
import type { Desk } from '../desk.ts';

const MOST_ADVICE_SHOWN = 2;

/** What stopped the program, and what looks like a slip in it. */
export function Problems({ desk }: { desk: Desk }): JSX.Element {
  const problem = desk.problem.value;
  return (
    <div role="alert">
      {problem && <ProblemCard desk={desk} problem={problem} kind="stopped" />}
      {desk.advice.value.slice(0, MOST_ADVICE_SHOWN).map((advice) => (
        <ProblemCard desk={desk} problem={advice} kind="advice" />
      ))}
    </div>
  );
}

function ProblemCard({
  desk,
  problem,
  kind,
}: {
  desk: Desk;
  problem: Problem;
  kind: 'stopped' | 'advice';
}): JSX.Element {
  const { code, values, place, detail } = problem;
  const [what, tryThis] = problemText[code];
  return (
    <div class={`report is-${kind}`} data-problem={code}>
      <header>
        <strong>{problemPanelText[kind]}</strong>
        {place && (
          <button type="button" class="link-button" onClick={() => desk.show(place, true)}>
            {fill(problemPanelText.place, { ...place })}
          </button>
        )}
        {desk.canRepair(problem) && (
          <button type="button" class="button is-small" onClick={() => desk.repair(problem)}>
            {problemPanelText.repair}
          </button>
        )}
      </header>
      <p>
        <Sentence text={what} values={values} /> <Sentence text={tryThis} values={values} />
      </p>
      {detail && (
        <details>
          <summary>{problemPanelText.ownWords}</summary>
          <samp {...UNTRANSLATED}>{detail}</samp>
        </details>
      )}
    </div>
  );
}
