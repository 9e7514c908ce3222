import type { Failure, Trial } from 'schooling/checks';

// The method that lists the neighbours has a name of the student's own, so every method is watched.

type Method = (this: object, ...given: unknown[]) => unknown;

/** A fish in one step: those that `canSee` said yes to, and the lists of fish that it returned or holds. */
export interface Looker {
  fish: object;
  seen: Set<unknown>;
  lists: unknown[][];
}

const isListOfFish = (value: unknown): value is unknown[] =>
  Array.isArray(value) &&
  value.flat().every((one) => typeof Object(one).canSee === 'function');

export function lookersIn(trial: Trial): Looker[] {
  const lookers = new Map<object, Looker>();
  const watched = new Set<object>([Object.prototype]);
  const watch = (prototype: object | null): void => {
    if (!prototype || watched.has(prototype)) return;
    watched.add(prototype);
    for (const [name, { value }] of Object.entries(
      Object.getOwnPropertyDescriptors(prototype),
    )) {
      if (name === 'constructor' || typeof value !== 'function')
        continue;
      const watcher: Method = function (...given) {
        watch(Object.getPrototypeOf(this));
        const answer = (value as Method).apply(this, given);
        const looker = lookers.get(this) ?? {
          fish: this,
          seen: new Set(),
          lists: [],
        };
        lookers.set(this, looker);
        if (name === 'canSee' && answer) looker.seen.add(given[0]);
        if (isListOfFish(answer)) looker.lists.push(answer);
        return answer;
      };
      Reflect.set(prototype, name, watcher);
    }
  };
  watch(trial.prototypeOf('Fish') ?? null);
  // The first step finds the subclasses.
  trial.step();
  lookers.clear();
  trial.step();
  return [...lookers.values()]
    .filter(({ seen }) => seen.size > 0)
    .map((one) => ({
      ...one,
      lists: [
        ...one.lists,
        ...Object.values(one.fish).filter(isListOfFish),
      ],
    }));
}

export function findWrongList(lookers: Looker[]): Failure | undefined {
  if (lookers.length === 0) return undefined;
  const fits = (list: unknown[], { fish, seen }: Looker): boolean =>
    list.length <= seen.size &&
    list.every(
      (one) =>
        seen.has(one) ||
        lookers.some(
          (other) => other.fish === one && other.seen.has(fish),
        ),
    );
  if (
    lookers.some((one) =>
      one.lists.some((list) => list.length > 1 && fits(list, one)),
    )
  )
    return undefined;
  const [fullest] = [...lookers].sort(
    (a, b) => b.seen.size - a.seen.size,
  );
  const [list = []] = fullest?.lists ?? [];
  if (!fullest || fullest.seen.size < 3) return undefined;
  const values = { seen: fullest.seen.size, listed: list.length };
  return {
    message:
      list.length > new Set(list).size && list.length > values.seen
        ? 'list-grows'
        : 'wrong-list',
    values,
  };
}
