import { stepperText } from '#text/stepper.ts';
import { fill } from '../../i18n/template.ts';
import { Vector } from '../../library/vector.ts';
import type { Point } from '../../runner/protocol.ts';
import type { Named, Step, Thing, Walk } from '../../runner/walk/walk.ts';
import { type ArrowSpec, fitPoints, roundScale, vectorOf } from '../../stage/kit/geometry.ts';
import { isOutside, type Size, toScreen, type Viewport } from '../../stage/viewport.ts';
import { thingsAt, variablesOf } from './contents.ts';
import { callOf } from './moves.ts';

// Where the fish and the arrows of a step go. The scales hold for a whole call, so an arrow shrinks only when its vector does.

const MARGIN = 44;
const INKS = ['own-1', 'own-2', 'own-3', 'separation', 'cohesion'];
const MOST_ARROWS = 7;
/** An arrow that never gets longer than this on the screen is magnified, and its label says so. */
const TOO_SHORT = 22;
const GOOD_LENGTH = 80;

export interface Scene {
  viewport: Viewport;
  fish: { position: Vector; velocity: Point; label: string; kind: 'me' | 'counted' | 'ignored' | 'food' }[];
  arrows: (ArrowSpec & { name: string })[];
  hasPlaces: boolean;
}

type Body = Thing & Required<Pick<Thing, 'body'>>;
type Pointed = { name: string; vector: Vector };

/** The fish that the call's variables hold, and those in their lists. */
function bodiesIn(walk: Walk, step: Step): Body[] {
  const things = thingsAt(walk, step);
  const held = new Set([...variablesOf(step), ...step.parts].map(({ value }) => value.id));
  const listed = things.flatMap(({ id, kind, fields }) =>
    kind === 'list' && held.has(id) ? fields.map(({ value }) => value.id) : [],
  );
  return things.filter(
    (thing): thing is Body => thing.body !== undefined && (held.has(thing.id) || listed.includes(thing.id)),
  );
}

/** The variables first. A part that is only another name for what the step stores is left out. */
function vectorsIn(step: Step): Pointed[] {
  const result = step.result ? [step.result] : [];
  const isStored = (part: Named): boolean => part.value.id === step.result?.value.id && part.name !== step.result?.name;
  const all = [...step.parts.filter((part) => !isStored(part)), ...variablesOf(step), ...result];
  const points = new Map(
    all.flatMap(({ name, value }) => (value.point ? [[name, vectorOf(value.point)] as const] : [])),
  );
  return [...points].map(([name, vector]) => ({ name, vector }));
}

/** A place, or a sum of places, lies the way of the fish as seen from the corner, and about as far or further. */
function isPlace(vector: Vector, fish: Vector[]): boolean {
  return fish.some(
    (position) =>
      vector.equals(position) ||
      (vector.length() > Math.max(20, 0.6 * position.length()) && Math.abs(vector.angleTo(position)) < 0.45),
  );
}

/** Shortens an arrow that leaves the box, from `inside` towards `outside`. */
function clipped(inside: Vector, outside: Vector, box: Size): Vector {
  const way = outside.minus(inside);
  const room = (from: number, along: number, size: number): number =>
    along === 0 ? 1 : ((along > 0 ? size - 6 : 6) - from) / along;
  return inside.plus(
    way.times(Math.max(0, Math.min(1, room(inside.x, way.x, box.width), room(inside.y, way.y, box.height)))),
  );
}

/** What holds for all the steps of one call. */
export class Staging {
  private readonly walk: Walk;
  private readonly box: Size;
  private readonly close: Viewport;
  /** For a sum of places, which leads far out of the tank. It is used all through a loop that adds one up. */
  private readonly wide: Viewport;
  private readonly wideLoops: Set<number>;
  private readonly positions: Vector[];
  private readonly longest = new Map<string, number>();
  /** Pixels for one unit of a vector that is no place. */
  private readonly scale: number;

  constructor(walk: Walk, call: number | undefined, box: Size, expected?: Point) {
    const steps = walk.steps.filter((step) => callOf(step) === call);
    const vectors = steps.flatMap(vectorsIn);
    this.walk = walk;
    this.box = box;
    const bodies = steps.flatMap((step) => bodiesIn(walk, step).map(({ body }) => body.position));
    this.positions = [...new Map(bodies.map((point) => [`${point.x} ${point.y}`, vectorOf(point)])).values()];
    for (const { name, vector } of vectors) {
      const length = isPlace(vector, this.positions) ? 0 : vector.length();
      this.longest.set(name, Math.max(this.longest.get(name) ?? 0, length));
    }
    const [me] = this.positions;
    const tips = [Vector.zero, ...vectors.map(({ vector }) => vector), ...(expected ? [expected] : [])];
    // The fish that steers is in the middle, so that its arrows have room on every side.
    const points = me ? this.positions.flatMap((one) => [one, me.times(2).minus(one)]) : tips;
    this.close = { ...box, ...fitPoints(points, box, MARGIN, me ? 4 : 400) };
    this.wide = { ...box, ...fitPoints([...tips, ...this.positions], box, MARGIN) };
    this.wideLoops = new Set(steps.flatMap((step) => (this.leadsFarOff(step) ? (step.loops.at(-1)?.id ?? []) : [])));
    const reach = Math.min(box.width, box.height) / 2 - 24;
    const isAboutPlaces = !me || vectors.some(({ vector }) => isPlace(vector, this.positions));
    this.scale = isAboutPlaces ? this.close.scale : reach / Math.max(1e-9, ...this.longest.values());
  }

  sceneAt(step: Step, expected?: Point): Scene {
    const { positions } = this;
    const isWide = this.leadsFarOff(step) || this.wideLoops.has(step.loops.at(-1)?.id ?? 0);
    const viewport = isWide ? this.wide : this.close;
    const place = (point: Point): Vector => vectorOf(toScreen(viewport, point));
    const namesOf = (id: number): string[] =>
      variablesOf(step).flatMap(({ name, value }) => (value.id === id ? name : []));
    const bodies = bodiesIn(this.walk, step);
    const me = bodies.find(({ id }) => namesOf(id).includes('this')) ?? bodies[0];
    const start = place(me?.body.position ?? Vector.zero);
    const names = [...this.longest.keys()].filter((name) => /^[\p{L}\d_]+$/u.test(name));

    const arrowOf = (name: string, vector: Vector, label: string, ink: string): Scene['arrows'][number] => {
      const isAPlace = isPlace(vector, positions);
      const times = isAPlace ? 1 : this.magnification(name);
      // A fish's own velocity starts at that fish.
      const owner = bodies.find(({ id }) => namesOf(id).some((one) => name === `${one}.velocity`));
      const from = owner ? place(owner.body.position) : start;
      const tip = isAPlace ? place(vector) : from.plus(vector.times(this.scale * times));
      const to = clipped(from, tip, { ...this.box, height: this.box.height - MARGIN / 2 });
      const text = times > 1 && vector.length() > 0 ? fill(stepperText.magnified, { name: label, times }) : label;
      const isFarOff = to.distanceTo(tip) > 1;
      return {
        name,
        ink,
        to,
        from: isAPlace ? clipped(to, place(Vector.zero), this.box) : from,
        label: isFarOff ? fill(stepperText.farOff, { name: text }) : text,
      };
    };

    const vectors = vectorsIn(step).slice(-MOST_ARROWS);
    const arrows = vectors.map(({ name, vector }) => {
      const isInHand = name === step.result?.name;
      const ink = names.includes(name)
        ? (INKS[names.indexOf(name) % INKS.length] ?? 'plain')
        : isInHand
          ? 'plain'
          : 'quiet';
      return { ...arrowOf(name, vector, name.length > 26 ? `…${name.slice(-24)}` : name, ink), isThin: !isInHand };
    });
    const changed = arrows.find(({ name }) => name === step.result?.name);
    const ghost = (point: Point | undefined, label: string, ink: string): Scene['arrows'] =>
      point && changed
        ? [{ ...arrowOf(changed.name, vectorOf(point), label, ink), name: label, isDashed: true, isThin: true }]
        : [];
    return {
      viewport,
      hasPlaces: vectors.some(({ vector }) => isPlace(vector, positions)),
      arrows: [
        ...ghost(step.before?.point, stepperText.before, 'quiet'),
        ...ghost(expected, stepperText.expectedArrow, 'alignment'),
        ...arrows,
      ],
      fish: bodies.map(({ id, body }) => ({
        position: place(body.position),
        velocity: body.velocity ?? Vector.zero,
        label: namesOf(id).join(', '),
        kind: !body.velocity
          ? 'food'
          : namesOf(id).includes('this')
            ? 'me'
            : namesOf(id).length > 0
              ? 'counted'
              : 'ignored',
      })),
    };
  }

  private leadsFarOff({ result }: Step): boolean {
    const point = result?.value.point;
    if (!point || !isPlace(vectorOf(point), this.positions)) return false;
    return isOutside(toScreen(this.close, point), this.box);
  }

  private magnification(name: string): number {
    const length = (this.longest.get(name) ?? 0) * this.scale;
    return length > 0 && length < TOO_SHORT ? roundScale(GOOD_LENGTH / length) : 1;
  }
}
