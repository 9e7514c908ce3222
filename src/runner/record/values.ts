import { classNameOf, isVector } from '../worker/describe.ts';

// Looking at the student's values, without running their getters.

export type Kind = 'nothing' | 'number' | 'text' | 'boolean' | 'function' | 'list' | 'vector' | 'object';

export function kindOf(value: unknown): Kind {
  if (typeof value === 'number') return 'number';
  if (value === undefined || value === null) return 'nothing';
  if (typeof value === 'object') {
    if (Array.isArray(value)) return 'list';
    return value.constructor?.name === 'Vector' ? 'vector' : 'object';
  }
  if (typeof value === 'function') return 'function';
  return typeof value === 'boolean' ? 'boolean' : 'text';
}

export function isClass(value: unknown): value is { name: string; prototype: object } {
  return typeof value === 'function' && /^class\b/.test(Function.prototype.toString.call(value));
}

/** Not a finite number, or a vector that has such a part. */
export function isSpoilt(value: unknown, kind = kindOf(value)): boolean {
  if (kind === 'number') return !Number.isFinite(value);
  return kind === 'vector' && !(isVector(value) && Number.isFinite(value.x + value.y));
}

function lineageOf(value: unknown): object[] {
  const lineage: object[] = [];
  let holder: object | null = Object(value);
  for (; holder && holder !== Object.prototype && holder !== Function.prototype; holder = Object.getPrototypeOf(holder))
    lineage.push(holder);
  return lineage;
}

export function membersOf(value: unknown): string[] {
  const names = lineageOf(value).flatMap((holder) => Object.getOwnPropertyNames(holder));
  return [...new Set(names)].filter((name) => name !== 'constructor' && !/^\d+$/.test(name));
}

/** Every definition of a member, from the object's own up through its classes. */
export function definitionsOf(value: unknown, name: string): PropertyDescriptor[] {
  return lineageOf(value).flatMap((holder) => Object.getOwnPropertyDescriptor(holder, name) ?? []);
}

/** The names of an object's class and of its superclasses. */
export function classesOf(value: unknown): string[] {
  return lineageOf(value).slice(1).map(classNameOf);
}
