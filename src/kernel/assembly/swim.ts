import { Flock, SeparationMode } from './flock';
import { choose, dot, four, fourFrom, minus, plus, times, where } from './lanes';
import { findMates, mates } from './mates';
import { Edges, world } from './world';

// The velocity that four fish want. A function can return only one v128, and this takes two.
let wantedX = four(0);
let wantedY = four(0);

/** Steers and moves a flock, from `now` into `next`. Lanes past a row's end are written over by the next row. */
export function swim(flock: Flock): void {
  const now = flock.now;
  const next = flock.next;
  for (let row = 0; row < flock.grid.rows.cells; row++) {
    const end = flock.grid.startOf(row + 1, 0);
    for (let at = flock.grid.startOf(row, 0); at < end; at += 16) {
      const x = fourFrom(now.x, at, end);
      const y = fourFrom(now.y, at, end);
      const vx = v128.load(now.vx + at);
      const vy = v128.load(now.vy + at);
      findMates(flock, at, end, x, y, vx, vy);
      wantedX = plus(plus(vx, v128.load(flock.urgeX + at)), threeRules(flock, mates.closeX, mates.vx, mates.dx, vx));
      wantedY = plus(plus(vy, v128.load(flock.urgeY + at)), threeRules(flock, mates.closeY, mates.vy, mates.dy, vy));
      if (world.edges === Edges.Turn) {
        wantedX = plus(wantedX, turnAtEdge(x, world.width));
        wantedY = plus(wantedY, turnAtEdge(y, world.height));
      }
      if (world.pointerReach > 0 && !flock.isHunter) mindPointer(x, y);
      if (flock.turnCos > -1) limitTurn(flock, vx, vy);
      limitSpeed(flock, vx, vy);
      move(next.x + at, next.vx + at, x, wantedX, world.currentX, world.width);
      move(next.y + at, next.vy + at, y, wantedY, world.currentY, world.height);
    }
  }
  memory.copy(next.id, now.id, now.end);
  next.end = now.end;
  memory.fill(flock.urgeX, 0, now.end);
  memory.fill(flock.urgeY, 0, now.end);
}

/** Separation, alignment and cohesion along one axis. */
function threeRules(flock: Flock, close: v128, velocities: v128, offsets: v128, own: v128): v128 {
  const isMean = flock.separationMode === SeparationMode.Mean;
  const crowding = isMean ? f32x4.div(close, f32x4.pmax(mates.closeCount, four(1))) : close;
  const share = f32x4.div(four(1), mates.count);
  const alignment = times(minus(times(velocities, share), own), four(flock.alignment));
  const cohesion = times(times(offsets, share), four(flock.cohesion));
  const hasMates = f32x4.gt(mates.count, four(0));
  return minus(where(hasMates, plus(alignment, cohesion)), times(crowding, four(flock.separation)));
}

function turnAtEdge(place: v128, size: f32): v128 {
  const turn = four(world.edgeTurn);
  return minus(
    where(f32x4.lt(place, four(world.margin)), turn),
    where(f32x4.gt(place, four(size - world.margin)), turn),
  );
}

/** The same rule as `PointerFish` in ../pointer.ts. */
function mindPointer(x: v128, y: v128): void {
  const dx = shortestOffsets(minus(x, four(world.pointerX)), world.width);
  const dy = shortestOffsets(minus(y, four(world.pointerY)), world.height);
  const distance = f32x4.sqrt(dot(dx, dy, dx, dy));
  const nearness = minus(four(1), f32x4.div(distance, four(world.pointerReach)));
  const isNear = v128.and(f32x4.gt(nearness, four(0)), f32x4.gt(distance, four(0)));
  const push = where(isNear, f32x4.div(times(nearness, four(world.pointerPush)), distance));
  wantedX = plus(wantedX, times(dx, push));
  wantedY = plus(wantedY, times(dy, push));
}

function shortestOffsets(offsets: v128, size: f32): v128 {
  if (world.edges !== Edges.Wrap) return offsets;
  return minus(offsets, times(four(size), f32x4.nearest(f32x4.div(offsets, four(size)))));
}

function limitTurn(flock: Flock, vx: v128, vy: v128): void {
  const cos = four(flock.turnCos);
  const along = dot(vx, vy, wantedX, wantedY);
  const across = minus(times(vx, wantedY), times(vy, wantedX));
  // The sine of (turn − sharpest turn) is positive. It is zero for a full about-turn with no turning allowed.
  let isTooSharp = f32x4.gt(times(f32x4.abs(across), cos), times(along, four(flock.turnSin)));
  if (flock.turnCos > 0) isTooSharp = v128.or(isTooSharp, f32x4.lt(along, four(0)));
  const sin = choose(f32x4.lt(across, four(0)), four(-flock.turnSin), four(flock.turnSin));
  const scale = f32x4.sqrt(f32x4.div(dot(wantedX, wantedY, wantedX, wantedY), dot(vx, vy, vx, vy)));
  wantedX = choose(isTooSharp, times(minus(times(vx, cos), times(vy, sin)), scale), wantedX);
  wantedY = choose(isTooSharp, times(plus(times(vx, sin), times(vy, cos)), scale), wantedY);
}

function limitSpeed(flock: Flock, vx: v128, vy: v128): void {
  let length = f32x4.sqrt(dot(wantedX, wantedY, wantedX, wantedY));
  const slowest = four(flock.minSpeed);
  const speed = choose(f32x4.lt(length, slowest), slowest, f32x4.pmin(length, four(flock.maxSpeed)));
  const isZero = f32x4.eq(length, four(0));
  if (v128.any_true(isZero)) {
    const isAtRest = f32x4.eq(dot(vx, vy, vx, vy), four(0));
    wantedX = choose(isZero, choose(isAtRest, four(1), vx), wantedX);
    wantedY = choose(isZero, vy, wantedY);
    length = f32x4.sqrt(dot(wantedX, wantedY, wantedX, wantedY));
  }
  const scale = f32x4.div(speed, length);
  wantedX = times(wantedX, scale);
  wantedY = times(wantedY, scale);
}

function move(placeAddress: usize, speedAddress: usize, from: v128, speed: v128, current: f32, size: f32): void {
  let place = plus(from, times(plus(speed, four(current)), four(world.timeStep)));
  let newSpeed = speed;
  if (world.edges === Edges.Wrap) {
    place = minus(place, times(four(size), f32x4.floor(f32x4.div(place, four(size)))));
    // Rounding can leave a fish on the far edge, or a hair outside the near one.
    place = where(v128.and(f32x4.ge(place, four(0)), f32x4.lt(place, four(size))), place);
  } else if (world.edges === Edges.Bounce) {
    const inward = f32x4.abs(speed);
    newSpeed = choose(f32x4.lt(place, four(0)), inward, choose(f32x4.gt(place, four(size)), f32x4.neg(inward), speed));
    place = f32x4.pmin(f32x4.pmax(place, four(0)), four(size));
  }
  v128.store(placeAddress, place);
  v128.store(speedAddress, newSpeed);
}
