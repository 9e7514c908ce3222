import { Vector } from '../../library/vector.ts';
import { FaultError } from '../fault.ts';
import type { Program } from '../program.ts';
import { type PrivateFields, revealPrivateFields } from './body.ts';
import { reportClass } from './defined-classes.ts';
import { describe, isVector } from './describe.ts';
import { guardLoop } from './loop-guard.ts';
import { advise } from './output.ts';
import { traceClass, traced } from './tracer.ts';
import type { Callable } from './wrapper.ts';

/** What instrumented code calls. `compile/instrument.ts` writes the calls. */
export interface Hooks {
  loop(line: number, rounds: number, since: number): number;
  left<Value>(value: Value): Value;
  last(): unknown;
  right<Value>(left: unknown, value: Value): Value;
  returned<Value>(value: Value): Value;
  list<Value>(value: Value): Value;
  writable<Target>(target: Target, field: string): Target;
  dropped(result: unknown, method: string, line: number): void;
  define(made: { prototype: object }, index: number, privateFields?: PrivateFields): void;
  traced(index: number, name: string, method: Callable): Callable;
}

let lastLeft: unknown;

export const untracedHooks: Hooks = {
  loop: () => 0,
  left(value) {
    lastLeft = value;
    return value;
  },
  last: () => lastLeft,
  right(left, value) {
    if (typeof value !== 'object' && typeof left !== 'object') return value;
    const isText = typeof left === 'string' || typeof value === 'string';
    if (!isText && (isVector(left) || isVector(value))) throw new FaultError('vector-arithmetic');
    return value;
  },
  returned: (value) => value,
  list(value) {
    if (!(value as Iterable<unknown> | undefined)?.[Symbol.iterator])
      throw new FaultError('not-a-list', { got: describe(value, 0) });
    return value;
  },
  writable(target, field) {
    if (target instanceof Vector) throw new FaultError('vector-is-readonly', { field });
    return target;
  },
  dropped: () => undefined,
  define: () => undefined,
  traced: (_index, _name, method) => method,
};

export function hooksFor(file: string, program: Program): Hooks {
  const classes = program[file]?.classes ?? [];
  const wrappers = new WeakMap<Callable, Callable>();
  return {
    ...untracedHooks,
    loop: (line, rounds, since) => guardLoop(file, line, rounds, since),
    dropped(result, method, line) {
      if (result instanceof Vector) advise({ code: 'dropped-result', values: { method }, place: { file, line } });
    },
    define({ prototype }, index, privateFields) {
      const outline = classes[index];
      if (!outline) return;
      traceClass(prototype, outline, file);
      if (privateFields) revealPrivateFields(prototype, privateFields);
      reportClass(prototype, outline, file, program);
    },
    traced(index, name, method) {
      // A #private method asks for its wrapper at every call.
      const known = wrappers.get(method);
      if (known) return known;
      const outline = classes[index];
      const line = outline?.methods.find((candidate) => candidate.name === name)?.line ?? 1;
      const wrapper = traced(outline?.name ?? '', name, method, { file, line });
      wrappers.set(method, wrapper);
      return wrapper;
    },
  };
}
