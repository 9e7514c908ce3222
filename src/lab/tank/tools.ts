import { shortest } from '../../library/wrapping.ts';
import type { Point } from '../../runner/protocol.ts';
import { fishAt } from '../../stage/inspector/selection.ts';
import type { Lab } from '../lab.ts';
import { addFish, addFood, addRock, removeFish, setWorld } from '../model/edits.ts';
import { findFish, type Lure, type Moment } from '../model/moment.ts';

export const TOOLS = ['inspect', 'fish', 'hunter', 'rock', 'food', 'attract', 'scare', 'remove'] as const;
export type Tool = (typeof TOOLS)[number];

/** A fingertip is about this wide, in pixels. */
const REACH = 36;

export const isLure = (tool: Tool): tool is Lure['kind'] => tool === 'attract' || tool === 'scare';

function withoutWhatIsAt(moment: Moment, place: Point, nearestFish: number | undefined): Moment {
  const { obstacles, edges, width, height } = moment.settings.world;
  const gap = (difference: number, size: number): number =>
    edges === 'wrap' ? shortest(difference, size) : difference;
  const rock = obstacles.findLastIndex(
    ({ x, y, radius }) => Math.hypot(gap(x - place.x, width), gap(y - place.y, height)) < radius,
  );
  if (rock >= 0) return setWorld(moment, { obstacles: obstacles.toSpliced(rock, 1) });
  const fish = findFish(moment, nearestFish ?? 0);
  return fish ? removeFish(moment, fish) : moment;
}

/** Uses a tool once, at a place in the world. With `isFarSighted`, any fish is near enough to inspect. */
export function applyTool(lab: Lab, tool: Tool, place: Point, isFarSighted = false): void {
  const { edges, width, height } = lab.settings.value.world;
  const reach = tool === 'inspect' && isFarSighted ? Infinity : REACH / lab.camera.viewport.value.scale;
  const nearestFish = (): number | undefined =>
    lab.inspected.frame.value && fishAt(lab.inspected.frame.value, place, reach);
  const inside =
    edges === 'open' ? place : { x: Math.min(width, Math.max(0, place.x)), y: Math.min(height, Math.max(0, place.y)) };
  if (isLure(tool)) lab.playback.lure.value = { kind: tool, ...place };
  else if (tool === 'inspect') lab.inspected.selectedFish.value = nearestFish();
  else if (tool === 'remove') lab.edit((moment) => withoutWhatIsAt(moment, place, nearestFish()));
  else if (tool === 'rock') lab.edit((moment) => addRock(moment, inside));
  else if (tool === 'food') lab.edit((moment) => addFood(moment, inside));
  else lab.edit((moment) => addFish(moment, tool === 'fish' ? 'prey' : 'hunter', inside, lab.flock.value));
}
