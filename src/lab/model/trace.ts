import type { Fish } from '../../library/index.ts';
import { shortest } from '../../library/wrapping.ts';
import type { Frame } from '../../runner/protocol.ts';
import { FIELD_KIND, FIELD_KINDS, HEAD, LIST } from '../../runner/trace.ts';
import { Words } from '../../runner/worker/tape.ts';
import { TraceLog } from '../../runner/worker/trace-log.ts';
import { LabFish } from './lab-fish.ts';
import { LivingTank } from './living-tank.ts';
import { type FishState, fishOf, type Moment } from './moment.ts';

/** More threads than this hide the fish, and take longer to draw than the tank. */
const MOST_THREADS = 300;

/** The end of a fish's head and its lists, in the layout of `runner/trace.ts`. */
interface Decision {
  head: number[];
  lists: Record<keyof typeof LIST, number[]>;
}

/** Asks each of a fish's methods what it makes of the moment. */
function decisionOf(fish: LabFish, mates: Fish[], words: Words, idOf: (other: Fish) => number): Decision {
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
  const returned = [...terms, ...results].flatMap(([method, { x, y }], index) => [
    words.indexOf(`Fish.${method}`) * 2 + Number(index < terms.length),
    x,
    y,
  ]);
  const fields = Object.entries({ position, velocity }).flatMap(([name, { x, y }]) => [
    words.indexOf(name) * FIELD_KINDS + FIELD_KIND.vector,
    x,
    y,
  ]);
  const ids = (others: Fish[]): number[] => others.slice(0, MOST_THREADS).map(idOf);
  return {
    head: [next.x, next.y, flock.sight, flock.sightAngle, flock.separationRadius],
    lists: { fields, neighbours: ids(mates), foes: ids(foes), returned },
  };
}

/** Only the chosen fish looks around: in a crowd, a whole step of the aquarium would hold up the page. */
function traceOne(moment: Moment, chosen: FishState, everyone: FishState[], words: Words): Decision | undefined {
  const { world, flocks } = moment.settings;
  const { sight = 0, maxNeighbours = null } = flocks[chosen.flock] ?? {};
  const gap = (difference: number, size: number): number =>
    world.edges === 'wrap' ? shortest(difference, size) : difference;
  const near = everyone.flatMap((other) => {
    const [x, y] = [gap(other.x - chosen.x, world.width), gap(other.y - chosen.y, world.height)];
    return Math.hypot(x, y) <= sight ? { ...other, x: chosen.x + x, y: chosen.y + y } : [];
  });
  const tank: Map<Fish, FishState> = new LivingTank(moment, near).fish;
  const me = [...tank.keys()].find((fish) => tank.get(fish)?.id === chosen.id);
  if (!(me instanceof LabFish)) return undefined;
  const seen = [...tank.keys()]
    .filter((other) => other !== me && me.canSee(other))
    .sort((a, b) => a.position.distanceTo(me.position) - b.position.distanceTo(me.position));
  const mates = seen.filter(({ flock }) => flock === me.flock).slice(0, maxNeighbours ?? undefined);
  me.foes = seen.filter(({ flock }) => flock.role !== me.flock.role);
  return decisionOf(me, mates, words, (other) => tank.get(other)?.id ?? 0);
}

/**
 * A moment as the inspector reads it. Only the chosen fish is traced, and only when it is looked at:
 * the moment holds all that its decision depends on. `isAlone` leaves the others out.
 */
export function frameOf(moment: Moment, chosen: number | undefined, isAlone = false): Frame {
  const { world, flocks } = moment.settings;
  const words = new Words();
  const everyone = fishOf(moment);
  const shown = isAlone ? everyone.filter(({ id }) => id === chosen) : everyone;
  const log = new TraceLog();
  for (const fish of shown) {
    const { id, x, y, vx, vy } = fish;
    const { size = 0, name = '' } = flocks[fish.flock] ?? {};
    const decision = id === chosen ? traceOne(moment, fish, everyone, words) : undefined;
    const slot = log.addFish();
    log.heads.makeRoom(0).set([id, x, y, vx, vy, size, words.indexOf(name), ...(decision?.head ?? [])], HEAD * slot);
    for (const [list, numbers] of Object.entries(decision?.lists ?? {})) {
      log.turnTo(slot, LIST[list as keyof typeof LIST]);
      for (const number of numbers) log.add(number);
    }
  }
  const { width, height, edges } = world;
  return {
    step: moment.step,
    width,
    height,
    wraps: edges === 'wrap',
    drawing: new Float32Array(),
    trace: log.take(),
    words: words.list,
  };
}
