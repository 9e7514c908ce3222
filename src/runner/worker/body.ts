import type { Point } from '../protocol.ts';
import { POSITION_NAMES, VELOCITY_NAMES } from '../trace.ts';
import { isVector } from './describe.ts';

/** Anything with a position counts as a fish, so the inspector also works on classes that students write from nothing. */
export interface Body {
  position: Point;
  velocity?: unknown;
  size?: unknown;
  flock?: Partial<Record<'sight' | 'sightAngle' | 'separationRadius' | 'role', unknown>>;
}

export type PrivateFields = (object: object) => [string, unknown][];

const privateFieldsOf = new WeakMap<object, PrivateFields>();
let isAnyFieldPrivate = false;
let isInSketch = false;

/** From now on, a position and a velocity may go by any of their usual names. */
export function acceptOtherNames(): void {
  isInSketch = true;
}

const nameIn = (body: object, names: string[]): string =>
  (isInSketch && names.find((name) => isVector(Reflect.get(body, name)))) || (names[0] as string);
export const positionNameIn = (body: object): string => nameIn(body, POSITION_NAMES);
export const velocityNameIn = (body: object): string => nameIn(body, VELOCITY_NAMES);

export function isBody(value: unknown): value is Body {
  if (isVector((value as Body | undefined)?.position)) return true;
  return isInSketch && value instanceof Object && isVector(Reflect.get(value, positionNameIn(value)));
}

export function revealPrivateFields(prototype: object, read: PrivateFields): void {
  privateFieldsOf.set(prototype, read);
  isAnyFieldPrivate = true;
}

export function privateFieldsIn(body: object): [string, unknown][] {
  const fields: [string, unknown][] = [];
  for (let kind = isAnyFieldPrivate && Object.getPrototypeOf(body); kind; kind = Object.getPrototypeOf(kind)) {
    const read = privateFieldsOf.get(kind);
    try {
      if (read) fields.push(...read(body));
    } catch {
      // The object is still being constructed, and does not have these fields yet.
    }
  }
  return fields;
}

export function velocityOf(body: Body): Point | undefined {
  const velocity: unknown = isInSketch ? Reflect.get(body, velocityNameIn(body)) : body.velocity;
  return isVector(velocity) ? velocity : undefined;
}

export function positionOf(body: Body): Point {
  return isInSketch ? Reflect.get(body, positionNameIn(body)) : body.position;
}
