import { kernelText } from '#text/kernel.ts';
import { type Aquarium, type Edges, radians, type SeparationMode, Vector } from '../library/index.ts';
import { wrapped } from '../library/wrapping.ts';
import { refuseUncovered } from './coverage.ts';
import { canRunKernel, type KernelExports, newInstance } from './instance.ts';
import type { Stir } from './pointer.ts';

const EDGES: Edges[] = ['turn', 'bounce', 'wrap', 'open'];
const SEPARATION_MODES: SeparationMode[] = ['sum', 'mean', 'inverse'];

/** One flock's fish, in the grid's order. These are views of the kernel's memory, good until its next step. */
export interface FishLists {
  x: Float32Array;
  y: Float32Array;
  vx: Float32Array;
  vy: Float32Array;
  /** Each fish's place in its flock when the kernel was made. */
  id: Int32Array;
}

/** Steps a copy of an aquarium by the library's model, in 32-bit numbers and four fish at a time. */
export class Kernel {
  /** How many steps have been taken. */
  steps = 0;
  private readonly wasm: KernelExports;

  /** Throws a `NotCoveredError` that names anything in the aquarium that the kernel cannot do. */
  constructor(aquarium: Aquarium) {
    refuseUncovered(aquarium);
    if (!canRunKernel()) throw new Error(kernelText.noSimd);
    const { width, height, edges, margin, edgeTurn, timeStep, current } = aquarium;
    const inside = (place: number, size: number): number => (edges === 'wrap' ? wrapped(place, size) : place);
    this.wasm = newInstance();
    this.wasm.setWorld(width, height, EDGES.indexOf(edges), margin, edgeTurn, timeStep, current.x, current.y);
    for (const [index, flock] of aquarium.flocks.entries()) {
      this.wasm.addFlock(flock.fish.length, flock.role === 'hunter');
      flock.fish.forEach(({ position, velocity }, id) => {
        this.wasm.placeFish(index, id, inside(position.x, width), inside(position.y, height), velocity.x, velocity.y);
      });
    }
    this.tune(aquarium);
    this.wasm.sortFlocks();
  }

  /** The size of its memory, which no step changes. */
  get bytes(): number {
    return this.wasm.memory.buffer.byteLength;
  }

  /** Reads the flocks' numbers again, as after a slider has moved. */
  tune({ flocks }: Pick<Aquarium, 'flocks'>): void {
    for (const [index, flock] of flocks.entries()) {
      const { sight, maxNeighbours, separationRadius, catchRadius, separation, alignment, cohesion } = flock;
      const mode = SEPARATION_MODES.indexOf(flock.separationMode);
      const most = Math.min(maxNeighbours ?? -1, 2 ** 30);
      const turn = radians(flock.maxTurn);
      this.wasm.setSenses(index, sight, sightLimit(flock.sightAngle), most, separationRadius, catchRadius);
      this.wasm.setRules(index, mode, separation, alignment, cohesion, flock.flee, flock.chase);
      this.wasm.setLimits(index, flock.minSpeed, flock.maxSpeed, Math.cos(turn), Math.sin(turn));
    }
  }

  /** Holds the pointer in the water from now on. Without a stir, takes it away. */
  point(stir: Stir | undefined): void {
    this.wasm.setPointer(stir?.x ?? 0, stir?.y ?? 0, stir?.reach ?? 0, stir?.push ?? 0);
  }

  update(): void {
    this.wasm.step();
    this.steps++;
  }

  fishOf(flock: number): FishLists {
    const { buffer } = this.wasm.memory;
    const count = this.wasm.countOf(flock);
    const list = (field: number): Float32Array => new Float32Array(buffer, this.wasm.listOf(flock, field), count);
    const id = new Int32Array(buffer, this.wasm.listOf(flock, 4), count);
    return { x: list(0), y: list(1), vx: list(2), vy: list(3), id };
  }
}

function sightLimit(sightAngle: number): number {
  const cos = Math.cos(radians(sightAngle / 2));
  // A hair wider, so that a fish exactly on the rim of the view is seen, as it is in the library.
  return cos * Math.abs(cos) - 5e-7 * cos * cos - 1e-14;
}

/** Gives a function that takes steps in the kernel, then puts the aquarium's own fish where the kernel has them. */
export function fastStepper(aquarium: Aquarium): (steps: number) => void {
  const kernel = new Kernel(aquarium);
  const flocks = aquarium.flocks.map((flock) => ({ flock, starters: [...flock.fish] }));
  return (steps) => {
    if (steps === 0) return;
    for (let step = 0; step < steps; step++) kernel.update();
    aquarium.steps += steps;
    for (const [index, { flock, starters }] of flocks.entries()) {
      const { x, y, vx, vy, id } = kernel.fishOf(index);
      const isAlive = new Uint8Array(starters.length);
      id.forEach((number, at) => {
        const fish = starters[number];
        if (!fish) return;
        fish.position = new Vector(x[at] ?? 0, y[at] ?? 0);
        fish.velocity = new Vector(vx[at] ?? 0, vy[at] ?? 0);
        isAlive[number] = 1;
      });
      flock.fish = starters.filter((_, number) => isAlive[number]);
    }
  };
}
