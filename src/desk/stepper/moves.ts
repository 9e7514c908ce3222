import type { Step } from '../../runner/walk/walk.ts';

// Ways to move through a walk that take more than one step.

export const callOf = (step: Step | undefined): number | undefined => step?.calls.at(-1)?.id;
export const roundIn = (step: Step, loop: number): number | undefined =>
  step.loops.find(({ id }) => id === loop)?.round;

/** The first step after this line and all that it calls. */
export function nextLine(steps: Step[], index: number): number {
  const here = steps[index];
  const isOver = (step: Step): boolean =>
    callOf(step) === callOf(here)
      ? step.span.line !== here?.span.line
      : !step.calls.some(({ id }) => id === callOf(here));
  const next = steps.findIndex((step, at) => at > index && isOver(step));
  return next < 0 ? steps.length - 1 : next;
}

/** The rounds of a loop that the walk has steps of. A long loop has a gap in the middle. */
export function roundsOf(steps: Step[], loop: number): number[] {
  return [...new Set(steps.flatMap((step) => roundIn(step, loop) ?? []))];
}

/** The same place in another round, so that a value can be watched as it changes. Failing that, the round's start. */
export function inRound(steps: Step[], like: Step, loop: number, round: number): number {
  const isInRound = (step: Step): boolean => roundIn(step, loop) === round;
  const isSamePlace = ({ span }: Step): boolean =>
    span.file === like.span.file && span.from === like.span.from && span.to === like.span.to;
  const same = steps.findIndex((step) => isInRound(step) && isSamePlace(step));
  return same < 0 ? steps.findIndex(isInRound) : same;
}

/** What each line of the call in hand last worked out, before this step. Earlier rounds of a running loop do not count. */
export function resultsByLine(steps: Step[], index: number): Map<number, string> {
  const here = steps[index] as Step;
  const results = new Map<number, string>();
  for (const step of steps.slice(0, index)) {
    const isStale = here.loops.some(({ id, round }) => (roundIn(step, id) ?? round) !== round);
    if (callOf(step) !== callOf(here) || isStale || !step.result) continue;
    const { name, value: then } = step.result;
    // The object may have been changed since, through another name.
    const value =
      here.calls.at(-1)?.variables.find((one) => then.id !== undefined && one.value.id === then.id)?.value ?? then;
    const isStored = /^(?:declare|share|set|change|part|keep|round-with)$/.test(step.kind);
    results.set(step.span.line, isStored ? `${name} = ${value.text}` : value.text);
  }
  return results;
}

/** Where a call that was stepped over in one walk is entered in another, which steps into it each time that it is made. */
export function entryOfCall(over: Step[], index: number, into: Step[]): number | undefined {
  const { from, to, file } = over[index]?.library?.span ?? {};
  const isIt = (span: Step['span'] | undefined): boolean =>
    span !== undefined && span.file === file && span.from === from && span.to === to;
  const earlier = over.slice(0, index).filter(({ library }) => isIt(library?.span)).length;
  const entries = into.flatMap(({ kind, span }, at) => (kind === 'call' && isIt(span) ? at + 1 : []));
  return entries[earlier] ?? entries.at(-1);
}
