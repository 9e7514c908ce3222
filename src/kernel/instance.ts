import binary from './binary.js';

/** What assembly/index.ts exports. */
export interface KernelExports {
  memory: WebAssembly.Memory;
  setWorld(...world: number[]): void;
  setPointer(x: number, y: number, reach: number, push: number): void;
  addFlock(count: number, isHunter: boolean): void;
  setSenses(flock: number, ...senses: number[]): void;
  setRules(flock: number, ...rules: number[]): void;
  setLimits(flock: number, ...limits: number[]): void;
  placeFish(flock: number, id: number, x: number, y: number, vx: number, vy: number): void;
  sortFlocks(): void;
  step(): void;
  countOf(flock: number): number;
  listOf(flock: number, field: number): number;
}

const bytes = Uint8Array.from(atob(binary), (character) => character.charCodeAt(0));
let compiled: WebAssembly.Module | undefined;

/** False where WebAssembly is switched off, or too old for SIMD. */
export function canRunKernel(): boolean {
  return typeof WebAssembly === 'object' && WebAssembly.validate(bytes);
}

/** A kernel with its own empty memory. */
export function newInstance(): KernelExports {
  compiled ??= new WebAssembly.Module(bytes);
  return new WebAssembly.Instance(compiled).exports as unknown as KernelExports;
}
