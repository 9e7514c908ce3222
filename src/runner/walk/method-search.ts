import { classNameOf } from '../worker/describe.ts';
import { isObject } from './heap.ts';
import type { MethodSearch } from './walk.ts';

/** How `method` is found for an object. `owner` is the class whose method runs, where that is known. */
export function searchFor(object: unknown, method: string, owner?: string): MethodSearch | undefined {
  if (!isObject(object) || Array.isArray(object)) return undefined;
  const lineage: object[] = [];
  for (let kind = Object.getPrototypeOf(object); kind && kind !== Object.prototype; kind = Object.getPrototypeOf(kind))
    lineage.push(kind);
  const has = (kind: object): boolean => Object.hasOwn(kind, method);
  const reached = lineage.findIndex((kind) => has(kind) && (owner === undefined || classNameOf(kind) === owner));
  if (reached < 0) return undefined;
  const classes = lineage.slice(0, 20).map((kind, at): MethodSearch['classes'][number] => {
    const name = classNameOf(kind);
    if (at === reached) return { name, outcome: 'found' };
    if (at < reached) return { name, outcome: has(kind) ? 'skipped' : 'lacks' };
    return { name, outcome: has(kind) ? 'overridden' : 'above' };
  });
  return { method, classes };
}

/** The class whose `method` is reached by `super`, from a method of the class called `from`. */
export function ownerAbove(object: unknown, method: string, from: string | undefined): string | undefined {
  return searchFor(object, method, from)?.classes.find(({ outcome }) => outcome === 'overridden')?.name;
}
