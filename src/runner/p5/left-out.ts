import { FaultError } from '../fault.ts';
import { placeOf } from '../worker/evaluate.ts';
import { advise } from '../worker/output.ts';

/** What a sketch can run on without. */
export type LeftOut = 'sound' | 'page' | 'font' | 'picture' | 'saving' | 'second-sketch' | 'choice';

const told = new Set<string>();

/** Says so, once for each kind, and for each picture. */
export function leaveOut(kind: LeftOut, name: string): void {
  const key = kind === 'picture' ? name : kind;
  if (told.has(key)) return;
  told.add(key);
  advise({ code: `p5-without-${kind}`, values: { name: name.slice(0, 80) }, place: placeOf(new Error()) }, key);
}

export const refusing = (what: 'webgl' | 'video' | 'network' | 'page', name: string) => (): never => {
  throw new FaultError(`p5-no-${what}`, { name });
};

const standIns = new WeakSet<object>();

export const isStandIn = (value: unknown): boolean => standIns.has(value as object);

/**
 * Takes the place of something that is left out. It can be called, asked and changed in any way, and does nothing.
 * `known` is what it does have, and `onUse` is told when anything else is asked of it.
 */
export function standIn(known: object = {}, onUse?: (name: string) => void): object {
  const own: Record<string | symbol, unknown> = Object.defineProperties(
    {
      length: 0,
      [Symbol.toPrimitive]: (hint: string) => (hint === 'number' ? 0 : ''),
      [Symbol.iterator]: () => [].values(),
    },
    Object.getOwnPropertyDescriptors(known),
  );
  // A method gives back the thing that it was called on, so that a chain of calls still ends at that.
  const nothing: object = new Proxy(class {}.bind(undefined), {
    get(_target, name) {
      if (Object.hasOwn(own, name) || typeof name === 'symbol') return own[name];
      if (PEEKED_AT.test(name)) return undefined;
      onUse?.(name);
      return inner ?? nothing;
    },
    set: (_target, name, value) => Reflect.set(own, name, value) || true,
    apply: (_target, self) => (isStandIn(self) ? self : nothing),
    construct: () => nothing,
  });
  const inner = Object.keys(known).length > 0 || onUse ? standIn() : undefined;
  standIns.add(nothing);
  return nothing;
}

/** What the inspector asks of anything. */
const PEEKED_AT = /^(?:x|y|pos|location|loc|constructor)$/;
