import type { Size } from '../stage/viewport.ts';

/** The painter takes a snapshot's list as a texture with this many texels to a row, and four numbers to a texel. */
export const TEXELS_A_ROW = 1024;

/** One step of the big school, as it goes from the worker to the painter. */
export interface Snapshot extends Size {
  step: number;
  /** x, y, vx and vy for each herring and then each hunter. After all those, each one's number in its flock. */
  fish: Float32Array<ArrayBuffer>;
  herring: number;
  hunters: number;
  stepMs: number;
}

/** The length of the list for so many fish: whole rows. */
export function lengthOfList(count: number): number {
  return Math.ceil((5 * count) / (4 * TEXELS_A_ROW)) * 4 * TEXELS_A_ROW;
}

/** Where a hunter is. The kernel keeps reordering them, so it is found by its number. */
export function placeOfHunter(snapshot: Snapshot, number: number): { x: number; y: number } | undefined {
  const { fish, herring, hunters } = snapshot;
  const count = herring + hunters;
  for (let index = herring; index < count; index++) {
    if (fish[4 * count + index] === number) return { x: fish[4 * index] ?? 0, y: fish[4 * index + 1] ?? 0 };
  }
  return undefined;
}
