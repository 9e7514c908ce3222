import type { Fish } from '../../library/index.ts';
import { Lookout } from '../../library/lookout.ts';
import { shortest } from '../../library/wrapping.ts';
import type { Frame } from '../../runner/protocol.ts';
import { FIELD_KIND } from '../../runner/trace.ts';
import { Words } from '../../runner/worker/tape.ts';
import type { LabFish } from './lab-fish.ts';
import { LivingTank } from './living-tank.ts';
import { type FishState, fishOf, type Moment } from './moment.ts';

/** More threads than this hide the fish, and take longer to draw than the tank. */
const MOST_THREADS = 300;

/** Asks each of a fish's methods what it makes of the moment, in the layout of `runner/trace.ts`. */
function decisionOf(fish: LabFish, mates: Fish[], words: Words, idOf: (other: Fish) => number): number[] {
  const { flock, position, velocity, foes } = fish;
  const steer = fish.steer(mates);
  const turned = fish.limitTurn(velocity.plus(steer));
  const next = fish.limitSpeed(turned);
  const always = {
    separation: fish.separation(mates),
    alignment: fish.alignment(mates),
    cohesion: fish.cohesion(mates),
  };
  const sometimes = {
    ...(flock.role === 'hunter' ? { chase: fish.chase(foes) } : { flee: fish.flee(foes) }),
    turnAtEdge: fish.turnAtEdge(),
    avoidObstacles: fish.avoidObstacles(),
    seekFood: fish.seekFood(),
    mindPointer: fish.mindPointer(),
  };
  const terms = [...Object.entries(always), ...Object.entries(sometimes).filter(([, term]) => term.length() > 0)];
  const results = Object.entries({ steer, ...(flock.maxTurn < 180 && { limitTurn: turned }), limitSpeed: next });
  const returned = [...terms, ...results].map(([method, { x, y }], index) => [
    words.indexOf(`Fish.${method}`) * 2 + Number(index < terms.length),
    x,
    y,
  ]);
  const fields = Object.entries({ position, velocity }).map(([name, { x, y }]) => [
    words.indexOf(name) * 4 + FIELD_KIND.vector,
    x,
    y,
  ]);
  const ids = (others: Fish[]): number[][] => others.slice(0, MOST_THREADS).map((other) => [idOf(other)]);
  const lists = [fields, ids(mates), ids(foes), returned].flatMap((items) => [items.length, ...items.flat()]);
  return [next.x, next.y, flock.sight, flock.sightAngle, flock.separationRadius, ...lists];
}

function traceOne(moment: Moment, chosen: FishState, everyone: FishState[], words: Words): number[] {
  const { world, flocks } = moment.settings;
  const wrap = world.edges === 'wrap' ? world : undefined;
  const sight = flocks[chosen.flock]?.sight ?? 0;
  const isNear = (difference: number, size: number): boolean =>
    Math.abs(wrap ? shortest(difference, size) : difference) <= sight;
  const tank = new LivingTank(
    moment,
    everyone.filter(({ x, y }) => isNear(x - chosen.x, world.width) && isNear(y - chosen.y, world.height)),
  );
  const ids = new Map<Fish, number>([...tank.fish].map(([fish, { id }]) => [fish, id]));
  const me = [...tank.fish.keys()].find((fish) => ids.get(fish) === chosen.id);
  let decision: number[] = [];
  if (!me) return decision;
  new Lookout(tank.aquarium.fish, sight, wrap).look(me, (mates, foes) => {
    me.foes = foes;
    decision = decisionOf(me, mates, words, (other) => ids.get(other) ?? 0);
  });
  return decision;
}

/**
 * A moment as the inspector reads it. Only the chosen fish is traced, and only when it is looked at:
 * the moment holds all that its decision depends on. `isAlone` leaves the others out.
 */
export function frameOf(moment: Moment, chosen: number | undefined, isAlone = false): Frame {
  const { world, flocks } = moment.settings;
  const words = new Words();
  const everyone = fishOf(moment);
  const trace: number[] = [];
  for (const fish of everyone) {
    const { id, x, y, vx, vy } = fish;
    if (isAlone && id !== chosen) continue;
    const { size = 0, name = '' } = flocks[fish.flock] ?? {};
    const decision = id === chosen ? traceOne(moment, fish, everyone, words) : [];
    trace.push(8 + decision.length, id, x, y, vx, vy, size, words.indexOf(name), ...decision);
  }
  const { width, height, edges } = world;
  return {
    step: moment.step,
    width,
    height,
    wraps: edges === 'wrap',
    drawing: new Float32Array(),
    trace: Float32Array.from(trace),
    words: words.list,
  };
}
