import { Flock, SeparationMode } from './flock';
import { dot, four, greatest, least, minus, plus, times, where } from './lanes';
import { addTo } from './shoal';
import { shortest, world } from './world';

/** Sums over the mates of four fish, a lane for each. */
class Sums {
  count: v128 = four(0);
  dx: v128 = four(0);
  dy: v128 = four(0);
  vx: v128 = four(0);
  vy: v128 = four(0);
  closeCount: v128 = four(0);
  closeX: v128 = four(0);
  closeY: v128 = four(0);

  /**
   * Where nearly all the time goes. Four fish from one row look at each candidate together, so no lane waits and
   * nothing is added across lanes. Inlined with constant flags, it loses the branches that it does not need.
   */
  @inline
  addUp(flock: Flock, x: v128, y: v128, vx: v128, vy: v128, wraps: bool, hasBlindSpot: bool, isSum: bool): void {
    const xs = flock.now.x;
    const ys = flock.now.y;
    const vxs = flock.now.vx;
    const vys = flock.now.vy;
    const radius = min(flock.separationRadius, flock.sight);
    const sightSquared = four(flock.sight * flock.sight);
    const closeSquared = four(radius * abs(radius));
    const limit = times(four(flock.sightLimit), dot(vx, vy, vx, vy));
    const isInverse = flock.separationMode === SeparationMode.Inverse;
    const width = four(world.width);
    const height = four(world.height);
    // Each fish will meet itself among the candidates, so it starts one short.
    let count = i32x4.splat(-1);
    let closeCount = count;
    let sumVx = f32x4.neg(vx);
    let sumVy = f32x4.neg(vy);
    let sumDx = four(0);
    let sumDy = four(0);
    let closeX = four(0);
    let closeY = four(0);
    for (let run = flock.grid.runs; run < flock.grid.runsEnd; run += 8) {
      const end: usize = load<u32>(run, 4);
      for (let at: usize = load<u32>(run); at < end; at += 4) {
        let dx = minus(v128.load32_splat(xs + at), x);
        let dy = minus(v128.load32_splat(ys + at), y);
        if (wraps) {
          dx = minus(dx, times(width, f32x4.nearest(f32x4.div(dx, width))));
          dy = minus(dy, times(height, f32x4.nearest(f32x4.div(dy, height))));
        }
        const squared = dot(dx, dy, dx, dy);
        let isSeen = f32x4.lt(squared, sightSquared);
        let isClose = f32x4.lt(squared, closeSquared);
        if (hasBlindSpot) {
          const ahead = dot(dx, dy, vx, vy);
          const isInView = f32x4.ge(times(ahead, f32x4.abs(ahead)), times(limit, squared));
          isSeen = v128.and(isSeen, isInView);
          isClose = v128.and(isClose, isInView);
        }
        count = i32x4.sub(count, isSeen);
        sumDx = plus(sumDx, where(isSeen, dx));
        sumDy = plus(sumDy, where(isSeen, dy));
        sumVx = plus(sumVx, where(isSeen, v128.load32_splat(vxs + at)));
        sumVy = plus(sumVy, where(isSeen, v128.load32_splat(vys + at)));
        if (!isSum) {
          closeCount = i32x4.sub(closeCount, isClose);
          if (isInverse) {
            isClose = v128.and(isClose, f32x4.gt(squared, four(0)));
            dx = f32x4.div(dx, squared);
            dy = f32x4.div(dy, squared);
          }
        }
        closeX = plus(closeX, where(isClose, dx));
        closeY = plus(closeY, where(isClose, dy));
      }
    }
    this.count = f32x4.convert_i32x4_s(count);
    this.dx = sumDx;
    this.dy = sumDy;
    this.vx = sumVx;
    this.vy = sumVy;
    this.closeCount = f32x4.convert_i32x4_s(closeCount);
    this.closeX = closeX;
    this.closeY = closeY;
  }
}

export const mates = new Sums();

/** Fills `mates` for the four fish that start at `at`, in a row that ends at `end`. */
export function findMates(flock: Flock, at: usize, end: usize, x: v128, y: v128, vx: v128, vy: v128): void {
  const sight = flock.sight;
  flock.grid.search(least(x) - sight, greatest(x) + sight, least(y) - sight, greatest(y) + sight);
  const wraps = flock.grid.crossesEdge;
  const isSum = flock.separationMode === SeparationMode.Sum;
  if (flock.maxNeighbours >= 0) {
    memory.fill(changetype<usize>(mates), 0, offsetof<Sums>());
    for (let lane: usize = 0; lane < 16 && at + lane < end; lane += 4) addUpNearest(flock, at + lane, lane);
  } else if (wraps) mates.addUp(flock, x, y, vx, vy, true, true, false);
  else if (!isSum) mates.addUp(flock, x, y, vx, vy, false, true, false);
  else if (flock.sightLimit > -1) mates.addUp(flock, x, y, vx, vy, false, true, true);
  else mates.addUp(flock, x, y, vx, vy, false, false, true);
}

/** Each fish has its own nearest few, so this goes one lane at a time. */
function addUpNearest(flock: Flock, me: usize, lane: usize): void {
  const now = flock.now;
  const sums = changetype<usize>(mates) + lane;
  const end = listNearest(flock, me);
  for (let entry = flock.shortlist; entry < end; entry += 8) {
    const squared = load<f32>(entry);
    const at: usize = load<u32>(entry, 4);
    const dx = shortest(load<f32>(now.x + at) - load<f32>(now.x + me), world.width);
    const dy = shortest(load<f32>(now.y + at) - load<f32>(now.y + me), world.height);
    addTo(sums + offsetof<Sums>('count'), 1);
    addTo(sums + offsetof<Sums>('dx'), dx);
    addTo(sums + offsetof<Sums>('dy'), dy);
    addTo(sums + offsetof<Sums>('vx'), load<f32>(now.vx + at));
    addTo(sums + offsetof<Sums>('vy'), load<f32>(now.vy + at));
    if (sqrt(squared) >= flock.separationRadius) continue;
    const divisor: f32 = flock.separationMode === SeparationMode.Inverse && squared > 0 ? squared : 1;
    addTo(sums + offsetof<Sums>('closeCount'), 1);
    addTo(sums + offsetof<Sums>('closeX'), dx / divisor);
    addTo(sums + offsetof<Sums>('closeY'), dy / divisor);
  }
}

/** Sorts the nearest mates into the flock's shortlist, and returns where that ends. */
function listNearest(flock: Flock, me: usize): usize {
  const now = flock.now;
  const first = flock.shortlist;
  const full = first + min(usize(flock.maxNeighbours), now.end / 4) * 8;
  let end = first;
  for (let run = flock.grid.runs; run < flock.grid.runsEnd; run += 8) {
    for (let at: usize = load<u32>(run); at < load<u32>(run, 4); at += 4) {
      const dx = shortest(load<f32>(now.x + at) - load<f32>(now.x + me), world.width);
      const dy = shortest(load<f32>(now.y + at) - load<f32>(now.y + me), world.height);
      if (at === me || !flock.sees(load<f32>(now.vx + me), load<f32>(now.vy + me), dx, dy)) continue;
      const squared = dx * dx + dy * dy;
      let entry = end;
      for (; entry > first && load<f32>(entry - 8) > squared; entry -= 8) store<u64>(entry, load<u64>(entry - 8));
      store<f32>(entry, squared);
      store<u32>(entry, at, 4);
      end = min(end + 8, full);
    }
  }
  return end;
}
