import type { Named, Step, Thing, Walk } from '../../runner/walk/walk.ts';

// What a step holds.

export const thingsAt = (walk: Walk, step: Step): Thing[] => step.things.flatMap((at) => walk.things[at] ?? []);

/** Those of the call in hand. */
export const variablesOf = (step: Step): Named[] => step.calls.at(-1)?.variables ?? [];

/** The object that `this` is. */
export function selfAt(walk: Walk, step: Step): Thing | undefined {
  const id = variablesOf(step).find(({ name }) => name === 'this')?.value.id;
  return thingsAt(walk, step).find((thing) => thing.id === id);
}
