import type { JSX } from 'preact';
import { exerciseText } from '#text/exercise.ts';
import { problemPanelText } from '#text/problems.ts';
import type { Problem } from '../../feedback/problem.ts';
import { sentencesOf } from '../../feedback/telling.ts';
import { fill } from '../../i18n/template.ts';
import type { Place } from '../../runner/fault.ts';
import { Sentence } from '../../stage/sentence.tsx';
import type { Desk } from '../desk.ts';

export function Told({ problem }: { problem: Problem }): JSX.Element {
  return <Sentence text={sentencesOf(problem).join(' ')} values={problem.values} />;
}

export function PlaceLink({ desk, place }: { desk: Desk; place: Place }): JSX.Element {
  return (
    <button type="button" class="link-button" onClick={() => desk.show(place, true)}>
      {fill(problemPanelText.place, { ...place })}
    </button>
  );
}

export function RepairButton({ desk, problem }: { desk: Desk; problem: Problem }): JSX.Element | null {
  return desk.canRepair(problem) ? (
    <button type="button" class="button is-small" onClick={() => desk.repair(problem)}>
      {problemPanelText.repair}
    </button>
  ) : null;
}

/** The way from a result to the stepper, unless there is no code to step through. */
export function StepLink({ desk }: { desk: Desk }): JSX.Element | null {
  return desk.stepping.canOpen && !desk.isCourseCode && !desk.findings.isLooking.value ? (
    <button type="button" class="link-button step-link" onClick={() => void desk.stepping.open(true)}>
      {exerciseText.seeItHappen}
    </button>
  ) : null;
}
