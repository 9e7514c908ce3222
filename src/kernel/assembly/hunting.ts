import { Flock } from './flock';
import { addTo } from './shoal';
import { shortest, world } from './world';

const CAUGHT = -1;

/** Works out chase and flee together, from the hunters' side. Prey with no hunter near then costs nothing. */
export function meetFoes(hunters: Flock, flocks: Flock[]): void {
  const now = hunters.now;
  for (let me: usize = 0; me < now.end; me += 4) {
    const x = load<f32>(now.x + me);
    const y = load<f32>(now.y + me);
    const vx = load<f32>(now.vx + me);
    const vy = load<f32>(now.vy + me);
    // In double precision, since one hunter may see a whole school.
    let sumX: f64 = 0;
    let sumY: f64 = 0;
    let seen = 0;
    for (let index = 0; index < flocks.length; index++) {
      const prey = flocks[index];
      if (prey.isHunter) continue;
      prey.grid.searchAround(x, y, max(hunters.sight, prey.sight));
      for (let run = prey.grid.runs; run < prey.grid.runsEnd; run += 8) {
        for (let at: usize = load<u32>(run); at < load<u32>(run, 4); at += 4) {
          const dx = shortest(load<f32>(prey.now.x + at) - x, world.width);
          const dy = shortest(load<f32>(prey.now.y + at) - y, world.height);
          if (hunters.sees(vx, vy, dx, dy)) {
            sumX += dx;
            sumY += dy;
            seen++;
          }
          if (prey.sees(load<f32>(prey.now.vx + at), load<f32>(prey.now.vy + at), -dx, -dy)) {
            addTo(prey.urgeX + at, prey.flee * dx);
            addTo(prey.urgeY + at, prey.flee * dy);
          }
        }
      }
    }
    store<f32>(hunters.urgeX + me, hunters.chase * f32(sumX / max(seen, 1)));
    store<f32>(hunters.urgeY + me, hunters.chase * f32(sumY / max(seen, 1)));
  }
}

export function catchPrey(prey: Flock, flocks: Flock[]): void {
  let isAnyCaught = false;
  for (let index = 0; index < flocks.length; index++) {
    const hunters = flocks[index];
    if (hunters.isHunter && hunters.catchRadius > 0 && markCaught(prey, hunters)) isAnyCaught = true;
  }
  if (!isAnyCaught) return;
  let end: usize = 0;
  for (let at: usize = 0; at < prey.now.end; at += 4) {
    if (load<i32>(prey.now.id + at) === CAUGHT) continue;
    prey.next.copyFish(prey.now, at, end);
    end += 4;
  }
  prey.next.end = end;
  prey.sort();
}

function markCaught(prey: Flock, hunters: Flock): bool {
  const radius = hunters.catchRadius;
  let isAnyCaught = false;
  for (let me: usize = 0; me < hunters.now.end; me += 4) {
    const x = load<f32>(hunters.now.x + me);
    const y = load<f32>(hunters.now.y + me);
    prey.grid.searchAround(x, y, radius);
    for (let run = prey.grid.runs; run < prey.grid.runsEnd; run += 8) {
      for (let at: usize = load<u32>(run); at < load<u32>(run, 4); at += 4) {
        const dx = shortest(load<f32>(prey.now.x + at) - x, world.width);
        const dy = shortest(load<f32>(prey.now.y + at) - y, world.height);
        if (dx * dx + dy * dy >= radius * radius) continue;
        store<i32>(prey.now.id + at, CAUGHT);
        isAnyCaught = true;
      }
    }
  }
  return isAnyCaught;
}
