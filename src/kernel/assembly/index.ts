// The kernel's exports, in AssemblyScript. Memory is taken by `addFlock` alone, and never by `step`.
import { Flock } from './flock';
import { catchPrey, meetFoes } from './hunting';
import { swim } from './swim';
import { world } from './world';

const flocks: Flock[] = [];

export function setWorld(
  width: f32,
  height: f32,
  edges: i32,
  margin: f32,
  edgeTurn: f32,
  timeStep: f32,
  currentX: f32,
  currentY: f32,
): void {
  world.width = width;
  world.height = height;
  world.edges = edges;
  world.margin = margin;
  world.edgeTurn = edgeTurn;
  world.timeStep = timeStep;
  world.currentX = currentX;
  world.currentY = currentY;
}

export function setPointer(x: f32, y: f32, reach: f32, push: f32): void {
  world.pointerX = x;
  world.pointerY = y;
  world.pointerReach = reach;
  world.pointerPush = push;
}

export function addFlock(count: i32, isHunter: bool): void {
  const flock = new Flock(count);
  flock.isHunter = isHunter;
  flocks.push(flock);
}

export function setSenses(index: i32, sight: f32, limit: f32, most: i32, closeRadius: f32, catchRadius: f32): void {
  const flock = flocks[index];
  flock.sight = sight;
  flock.sightLimit = limit;
  flock.maxNeighbours = most;
  flock.separationRadius = closeRadius;
  flock.catchRadius = catchRadius;
}

export function setRules(
  index: i32,
  separationMode: i32,
  separation: f32,
  alignment: f32,
  cohesion: f32,
  flee: f32,
  chase: f32,
): void {
  const flock = flocks[index];
  flock.separationMode = separationMode;
  flock.separation = separation;
  flock.alignment = alignment;
  flock.cohesion = cohesion;
  flock.flee = flee;
  flock.chase = chase;
}

export function setLimits(index: i32, minSpeed: f32, maxSpeed: f32, turnCos: f32, turnSin: f32): void {
  const flock = flocks[index];
  flock.minSpeed = minSpeed;
  flock.maxSpeed = maxSpeed;
  flock.turnCos = turnCos;
  flock.turnSin = turnSin;
}

export function placeFish(index: i32, id: i32, x: f32, y: f32, vx: f32, vy: f32): void {
  const next = flocks[index].next;
  const at = usize(id) * 4;
  store<f32>(next.x + at, x);
  store<f32>(next.y + at, y);
  store<f32>(next.vx + at, vx);
  store<f32>(next.vy + at, vy);
  store<i32>(next.id + at, id);
}

export function sortFlocks(): void {
  for (let index = 0; index < flocks.length; index++) flocks[index].sort();
}

export function step(): void {
  for (let index = 0; index < flocks.length; index++) if (flocks[index].isHunter) meetFoes(flocks[index], flocks);
  for (let index = 0; index < flocks.length; index++) swim(flocks[index]);
  sortFlocks();
  for (let index = 0; index < flocks.length; index++) if (!flocks[index].isHunter) catchPrey(flocks[index], flocks);
}

export function countOf(index: i32): i32 {
  return i32(flocks[index].now.end / 4);
}

/** The address of a flock's x, y, vx, vy or id list, which are its shoal's first five fields. */
export function listOf(index: i32, field: i32): usize {
  return load<usize>(changetype<usize>(flocks[index].now) + usize(field) * 4);
}
