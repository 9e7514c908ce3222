import * as library from '../../library/index.ts';
import { FaultError } from '../fault.ts';
import { moduleLinks } from '../module-links.ts';
import { RecordingPen } from './recording-pen.ts';

// Student code may have replaced anything by the time of a look, so a look uses only these, and no iterator.
const { getOwnPropertyDescriptor, getPrototypeOf, isExtensible, ownKeys } = Reflect;
const { is } = Object;
const realm = globalThis;

const BUILT_IN = [
  ...['Object', 'Function', 'Array', 'String', 'Number', 'Boolean', 'Symbol', 'Math', 'JSON', 'Reflect', 'Date'],
  ...['Map', 'Set', 'WeakMap', 'WeakSet', 'RegExp', 'Promise', 'Error', 'TypeError', 'RangeError', 'ReferenceError'],
  ...['Float32Array', 'Float64Array', 'Int32Array', 'Uint32Array', 'console', 'parseFloat', 'parseInt', 'isNaN'],
];

interface Noted {
  object: object;
  parent: object | null;
  isOpen: boolean;
  keyCount: number;
  properties: { key: string | symbol; was: PropertyDescriptor }[];
}

function note(object: object, keys = ownKeys(object)): Noted {
  // Every run brings its own `Math.random`.
  const kept = keys.filter((key) => object !== Math || key !== 'random');
  return {
    object,
    parent: getPrototypeOf(object),
    isOpen: isExtensible(object),
    keyCount: ownKeys(object).length,
    properties: kept.map((key) => ({ key, was: getOwnPropertyDescriptor(object, key) ?? {} })),
  };
}

function isAsNoted({ object, parent, isOpen, keyCount, properties }: Noted): boolean {
  if (getPrototypeOf(object) !== parent || isExtensible(object) !== isOpen) return false;
  for (let index = 0; index < properties.length; index++) {
    const { key, was } = properties[index] as Noted['properties'][number];
    const now = getOwnPropertyDescriptor(object, key);
    if (!now || !is(now.value, was.value) || now.get !== was.get || now.set !== was.set) return false;
    if (now.writable !== was.writable) return false;
  }
  return ownKeys(object).length === keyCount;
}

/** Notes all that programs in one worker share. Returns a function that tells whether any of it has been changed since. */
export function watchForLeftovers(): () => boolean {
  const iterators = [[].values(), new Map().values(), new Set().values(), ''[Symbol.iterator](), (function* () {})()];
  const shared = new Set<object>([
    ...BUILT_IN.map((name) => Reflect.get(realm, name)),
    ...iterators.map((iterator) => getPrototypeOf(iterator)),
    ...Object.values(library).filter((value) => value instanceof Object),
    ...[library, library.Flock.none, library.Aquarium.none, moduleLinks, RecordingPen, FaultError],
  ]);
  const noted = [note(realm, BUILT_IN)];
  for (const object of shared) {
    const one = note(object);
    noted.push(one);
    for (const next of [one.parent, ...one.properties.map(({ was }) => was.value)]) {
      // A method holds nothing that a program relies on. A class does.
      const isMethod = typeof next === 'function' && !next.prototype;
      if (Object(next) === next && !isMethod) shared.add(next);
    }
  }
  return () => {
    for (let index = 0; index < noted.length; index++) if (!isAsNoted(noted[index] as Noted)) return true;
    return false;
  };
}
