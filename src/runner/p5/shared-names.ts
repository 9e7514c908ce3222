import { define, MISLEADING } from '../worker/globals.ts';
import type { P5Instance } from './p5-types.ts';

type Binding = [name: string, get: () => unknown, set: (value: unknown) => void];

let atFirst: Record<string, PropertyDescriptor> | undefined;

export function setGlobal(name: string, value: unknown): void {
  define(name, { value, writable: true, enumerable: true });
}

/** Takes away the globals that an earlier run in this worker has made, declared or not. */
export function clearGlobals(): void {
  atFirst ??= Object.getOwnPropertyDescriptors(globalThis);
  // The recorder's own begin with two underscores.
  for (const name of Object.getOwnPropertyNames(globalThis))
    if (!Object.hasOwn(atFirst, name) && !name.startsWith('__')) Reflect.deleteProperty(globalThis, name);
  for (const name of MISLEADING) setGlobal(name, name === 'location' ? { href: '', search: '', hash: '' } : undefined);
}

/** What a script begins with: its `var`s, and the way to each of its other names. */
export function share(variables: string[], bindings: Binding[]): void {
  for (const name of variables)
    if (!('value' in (Object.getOwnPropertyDescriptor(globalThis, name) ?? {}))) setGlobal(name, undefined);
  for (const [name, get, set] of bindings) define(name, { get, set, enumerable: true });
}

/** Makes all of p5 global, as its global mode does, but for the names that the sketch keeps for itself. */
export function spreadOut(p: P5Instance, kept: Set<string>): void {
  for (const name in p) {
    if (kept.has(name) || name.startsWith('_') || name === 'constructor') continue;
    const value = p[name];
    setGlobal(name, typeof value === 'function' && value !== Reflect.get(Math, name) ? value.bind(p) : value);
  }
  p._setProperty = (name, value) => {
    p[name] = value;
    if (!kept.has(name) && !name.startsWith('_')) Reflect.set(globalThis, name, value);
  };
}
