import type { Failure } from '../feedback/failure.ts';
import { Vector } from '../library/vector.ts';
import type { Picture } from '../runner/protocol.ts';
import type { FishTrace, ReturnedVector } from '../runner/trace.ts';
import type { Attempt, Trial } from './attempt.ts';
import type { Check } from './check.ts';
import type { Shape } from './drawing.ts';
import { type Film, STEPS_TO_A_FRAME, swims } from './film.ts';
import { isDrawnAt } from './look.ts';

// For open tasks, where the classes are the student's own and only what happens in the tank is known.

const SECONDS = 20;
/** Turning back takes room, so a fish may be this far outside. */
const SLACK = 120;

export function swimmersIn(trial: Trial): FishTrace[] {
  return trial.watch().filter(swims);
}

/** The fish of the class that there are most of. */
export function largestSpecies(fish: FishTrace[]): FishTrace[] {
  const names = [...new Set(fish.map(({ className }) => className))];
  return (
    names.map((name) => fish.filter(({ className }) => className === name)).sort((a, b) => b.length - a.length)[0] ?? []
  );
}

const ROUNDS = 120;

/** Ten steps, and what the fish did in the last. A rule may be about the pointer, so that comes and goes. */
function playRound(trial: Trial, round: number): FishTrace[] {
  return trial
    .point(round % 30 >= 10 ? new Vector(400, 250) : undefined, round % 30 >= 20)
    .step(9)
    .watch();
}

/** Fails if the fish swim just the same when these methods give the zero vector. */
export function findUnusedSteering(
  attempt: Attempt,
  methods: Pick<ReturnedVector, 'owner' | 'method'>[],
): Failure | undefined {
  const [whole, without] = [attempt.start(), attempt.start()];
  for (const { owner, method } of methods) {
    const prototype = without.prototypeOf(owner);
    if (!prototype) return undefined;
    Reflect.set(prototype, method, () => Vector.zero);
  }
  for (let round = 0; round < ROUNDS; round++) {
    const [a, b] = [whole, without].map((trial) =>
      JSON.stringify(playRound(trial, round).map(({ position }) => position)),
    );
    if (a !== b) return undefined;
  }
  return { message: 'steering-unused', values: { method: methods.at(-1)?.method } };
}

/** Every method that returns a vector other than zero in 20 seconds. */
export function steeringSeenIn(
  trial: Trial,
  isEnough: (seen: ReturnedVector[]) => boolean = () => false,
): ReturnedVector[] {
  const seen = new Map<string, ReturnedVector>();
  for (let round = 0; round < ROUNDS && !isEnough([...seen.values()]); round++) {
    for (const call of playRound(trial, round).flatMap(({ returned }) => returned)) {
      if (call.vector.x !== 0 || call.vector.y !== 0) seen.set(`${call.owner}.${call.method}`, call);
    }
  }
  return [...seen.values()];
}

/** A method that passes `isRule` and is called, for when none has been seen to steer. */
export function findIdleRule(attempt: Attempt, isRule: (call: ReturnedVector) => boolean): Failure | undefined {
  const call = playRound(attempt.start(), 0)
    .flatMap(({ returned }) => returned)
    .find(isRule);
  return call && { message: 'rule-never-steers', values: { method: call.method, seconds: SECONDS } };
}

export function pictureOfSwimmers({ size }: Pick<Trial, 'size'>, fish: FishTrace[]): Picture {
  const marks = fish.slice(0, 300).map(({ position, velocity }) => ({ position, velocity, role: 'counted' as const }));
  return { fish: marks, arrows: [], tank: size };
}

/** The shapes drawn on a fish, as they would be if it were at (0, 0) and facing right. */
export function lookOf({ position, velocity, size }: FishTrace, shapes: Shape[]): Shape[] {
  const [centre, heading] = [new Vector(position.x, position.y), new Vector(velocity.x, velocity.y).heading()];
  return shapes
    .map((shape) => ({ ...shape, points: shape.points.map((point) => point.minus(centre).rotated(-heading)) }))
    .filter(({ points }) => points.every((point) => point.length() < Math.max(60, 2 * size)));
}

/** How each class of fish looks: the shapes nearest to one of them, at a moment when it has the most room. */
export function looksByClass(film: Film): Map<string, Shape[]> {
  const best = new Map<string, { room: number; fish: FishTrace; step: number }>();
  for (let step = 0; step < 400; step += STEPS_TO_A_FRAME) {
    const everyone = film.swimmersAt(step);
    for (const fish of everyone) {
      const gaps = everyone.map((other) =>
        other === fish ? Infinity : Math.hypot(other.position.x - fish.position.x, other.position.y - fish.position.y),
      );
      const room = Math.min(...gaps);
      if (room > (best.get(fish.className)?.room ?? -1)) best.set(fish.className, { room, fish, step });
    }
  }
  return new Map([...best].map(([className, { fish, step }]) => [className, lookOf(fish, film.shapesAt(step))]));
}

/** The library's own methods, and those that add the others up. */
const NOT_A_RULE = /^(?:steer|limit|turnAtEdge|flee|chase)/;

/** The student's own rule that pushes far harder than a fish can swim, if there is one. */
export function findDrowning(attempt: Attempt): Failure | undefined {
  const own = attempt.classes.map(({ name }) => name);
  const calls = swimmersIn(attempt.start().point(new Vector(400, 250)).step(5)).flatMap(({ returned }) => returned);
  const terms = calls.filter(({ owner, method, isTerm }) => isTerm && own.includes(owner) && !NOT_A_RULE.test(method));
  const [longest] = [...new Set(terms.map(({ method }) => method))]
    .map((method) => {
      const lengths = terms.flatMap(
        (call) => (call.method === method && Math.hypot(call.vector.x, call.vector.y)) || [],
      );
      return { method, length: Math.round(lengths.sort((a, b) => a - b)[lengths.length >> 1] ?? 0) };
    })
    .sort((a, b) => b.length - a.length);
  return longest && longest.length >= 3 ? { message: 'drowns', values: longest } : undefined;
}

/** A class of fish that swims in the tank, with nothing drawn where any of them is. */
export function findUnseen(trial: Trial): Failure | undefined {
  const [shapes, everyone] = [trial.draw(), swimmersIn(trial)];
  const isDrawn = ({ position: { x, y } }: FishTrace): boolean =>
    shapes.some((shape) => isDrawnAt(shape, new Vector(x, y)));
  const unseen = everyone.find(({ className }) => !everyone.some((one) => one.className === className && isDrawn(one)));
  return unseen && { message: 'fish-unseen', values: { className: unseen.className } };
}

/** The names of a class and of all its superclasses. */
export function lineageIn({ classes }: Attempt, name: string): string[] {
  const lineage = [name];
  for (const current of lineage) {
    const superclass = classes.find((outline) => outline.name === current)?.superclass;
    if (superclass && !lineage.includes(superclass)) lineage.push(superclass);
  }
  return lineage;
}

/** Checks that there are fish, that they move, and that they stay in the tank. */
export const swimsCheck: Check = {
  id: 'swims',
  isShared: true,
  run(attempt) {
    const film = attempt.film();
    const atFirst = film.swimmersAt(0);
    if (atFirst.length === 0) return { message: 'no-fish' };
    const later = film.swimmersAt(30);
    const hasMoved = ({ id, position }: FishTrace): boolean =>
      !later.some((fish) => fish.id === id && fish.position.x === position.x && fish.position.y === position.y);
    if (!atFirst.some(hasMoved)) return { message: 'fish-still' };
    const { width, height } = film.at(30 + SECONDS * 60);
    const fish = film.swimmersAt(30 + SECONDS * 60);
    const lost = fish.find(({ position: { x, y } }) => Math.min(x, y, width - x, height - y) < -SLACK);
    if (!lost) return undefined;
    return (
      findDrowning(attempt) ?? { message: 'fish-escapes', values: { seconds: SECONDS, className: lost.className } }
    );
  },
};
