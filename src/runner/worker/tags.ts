/** Fish are numbered on from run to run. Those up to `lastOfEarlierRuns` no longer count. */
let [lastNumber, lastOfEarlierRuns] = [0, 0];

/** Makes a subclass put its fields on the given object, and not on a new one. */
class OnAnother {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is its purpose
    return object;
  }
}

/** For things that are frozen, and can be given no fields. */
const standIns = new WeakMap<object, object>();

/** What the worker keeps about a fish. A private field is as invisible to the student as a `WeakMap`, and several times as fast. */
class Tagged extends OnAnother {
  #number = 0;
  #slot = 0;

  /** Above 0 for a fish that has an id already. */
  static knownId(object: object): number {
    return #number in object ? object.#number - lastOfEarlierRuns : 0;
  }

  static idOf(object: object): number {
    const tagged = Tagged.of(object);
    if (tagged.#number <= lastOfEarlierRuns) tagged.#number = ++lastNumber;
    return tagged.#number - lastOfEarlierRuns;
  }

  /** Its place in the last trace that it was in, or 0. */
  static lastSlot(object: object): number {
    if (#slot in object) return object.#slot;
    return standIns.has(object) ? Tagged.of(object).#slot : 0;
  }

  static setSlot(object: object, slot: number): void {
    Tagged.of(object).#slot = slot;
  }

  private static of(object: object): Tagged {
    if (#number in object) return object;
    // With a plain `new`, Chromium gives up optimising every caller, and tries again for ever on another core.
    if (Object.isExtensible(object)) return Reflect.construct(Tagged, Array.of(object));
    if (!standIns.has(object)) standIns.set(object, {});
    return Tagged.of(standIns.get(object) as object);
  }
}

export const { knownId, idOf, lastSlot, setSlot } = Tagged;

/** Gives the fish of the next run the ids that they have in a new worker. */
export function restartIds(): void {
  lastOfEarlierRuns = lastNumber;
}
