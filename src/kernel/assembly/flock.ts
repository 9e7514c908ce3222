import { Grid } from './grid';
import { newList, Shoal } from './shoal';

// The numbers follow the order of the list in ../kernel.ts.
export enum SeparationMode {
  Sum,
  Mean,
  Inverse,
}

export class Flock {
  isHunter: bool = false;
  sight: f32 = 0;
  /** cos · |cos| of half the sight angle. Squaring both sides of the angle test spares it a root. */
  sightLimit: f32 = 0;
  /** Negative when they all count. */
  maxNeighbours: i32 = -1;
  separationRadius: f32 = 0;
  separationMode: SeparationMode = SeparationMode.Sum;
  separation: f32 = 0;
  alignment: f32 = 0;
  cohesion: f32 = 0;
  flee: f32 = 0;
  chase: f32 = 0;
  minSpeed: f32 = 0;
  maxSpeed: f32 = 0;
  turnCos: f32 = -1;
  turnSin: f32 = 0;
  catchRadius: f32 = 0;

  /** The fish as the step found them, in the grid's order. */
  now: Shoal;
  /** Where their moves are written, so that all read the same moment. */
  next: Shoal;
  grid: Grid;
  /** Each fish's flee or chase term. */
  urgeX: usize;
  urgeY: usize;
  /** Room for one fish's nearest neighbours, as pairs of squared distance and place. */
  shortlist: usize;

  constructor(count: i32) {
    this.now = new Shoal(count);
    this.next = new Shoal(count);
    this.grid = new Grid(count);
    this.urgeX = newList(count);
    this.urgeY = newList(count);
    this.shortlist = newList(2 * count);
  }

  sort(): void {
    this.grid.sort(this.next, this.now, this.sight);
  }

  /** Whether a fish of this flock, with velocity v, sees what is at offset d. */
  sees(vx: f32, vy: f32, dx: f32, dy: f32): bool {
    const squared = dx * dx + dy * dy;
    const ahead = vx * dx + vy * dy;
    return squared < this.sight * this.sight && ahead * abs(ahead) >= this.sightLimit * (vx * vx + vy * vy) * squared;
  }
}
