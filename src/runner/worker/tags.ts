/** What the worker keeps about one fish. */
export interface Tag {
  id: number;
  /** Ids from before `restartIds` no longer count. */
  era: number;
  /** The step in which it was last traced, and its place in that trace. */
  stamp: number;
  slot: number;
}

let [era, lastId] = [0, 0];

/** Makes a subclass put its fields on the given object, and not on a new one. */
class OnAnother {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is its purpose
    return object;
  }
}

/** A private field is as invisible to the student as a `WeakMap`, and is read several times as fast. */
class Tagged extends OnAnother {
  readonly #tag: Tag = { id: 0, era: -1, stamp: 0, slot: 0 };

  static find(object: object): Tag | undefined {
    return #tag in object ? object.#tag : undefined;
  }
}

const standIns = new WeakMap<object, object>();

/** The tag of something that has one. */
export const findTag = Tagged.find;

function newTag(object: object): Tag {
  if (!Object.isExtensible(object) && !standIns.has(object)) standIns.set(object, {});
  const holder = standIns.get(object) ?? object;
  return (findTag(holder) ?? findTag(new Tagged(holder))) as Tag;
}

export function tagOf(object: object): Tag {
  const tag = findTag(object) ?? newTag(object);
  if (tag.era !== era) Object.assign(tag, { id: ++lastId, era });
  return tag;
}

export const idOf = (body: object): number => tagOf(body).id;

/** Gives the fish of the next run the ids that they have in a new worker. */
export function restartIds(): void {
  [era, lastId] = [era + 1, 0];
}
