import type { FlockSettings, Settings, WorldSettings } from '../../settings/format.ts';
import { limitsAt } from '../../settings/shape.ts';

/** How far each slider reaches, and its step. Anything that the format allows can still be typed. */
const FLOCK_SLIDERS = {
  count: [0, 1000, 1],
  separation: [0, 0.2, 0.001],
  alignment: [0, 0.4, 0.002],
  cohesion: [0, 0.02, 0.0001],
  sight: [0, 300, 1],
  sightAngle: [0, 360, 5],
  maxNeighbours: [0, 30, 1],
  separationRadius: [0, 80, 0.5],
  minSpeed: [0, 12, 0.1],
  maxSpeed: [0, 12, 0.1],
  maxTurn: [0, 180, 1],
  flee: [0, 0.2, 0.001],
  chase: [0, 0.05, 0.0005],
  catchRadius: [0, 40, 1],
  startSpeed: [0, 12, 0.05],
  size: [4, 80, 1],
} as const;

const WORLD_SLIDERS = {
  width: [100, 3000, 5],
  height: [100, 2000, 5],
  margin: [0, 250, 1],
  edgeTurn: [0, 3, 0.01],
  timeStep: [0.1, 3, 0.05],
  currentX: [-3, 3, 0.05],
  currentY: [-3, 3, 0.05],
} as const;

export type FlockNumber = keyof typeof FLOCK_SLIDERS;
export type WorldNumber = keyof typeof WORLD_SLIDERS;
export type Parameter = FlockNumber | WorldNumber;

export const FLOCK_NUMBERS = Object.keys(FLOCK_SLIDERS) as FlockNumber[];
export const WORLD_NUMBERS = Object.keys(WORLD_SLIDERS) as WorldNumber[];

export const isOfFlock = (key: Parameter): key is FlockNumber => key in FLOCK_SLIDERS;
const isCurrent = (key: Parameter): key is 'currentX' | 'currentY' => key === 'currentX' || key === 'currentY';

export function sliderOf(key: Parameter): { min: number; max: number; step: number } {
  const [min, max, step] = isOfFlock(key) ? FLOCK_SLIDERS[key] : WORLD_SLIDERS[key];
  return { min, max, step };
}

export function limitsOf(key: Parameter): { min: number; max: number; isWhole: boolean } {
  const path = isOfFlock(key) ? ['flocks', 0, key] : isCurrent(key) ? ['world', 'current', 0] : ['world', key];
  return limitsAt(path);
}

export function numberIn({ world, flocks }: Settings, flock: number, key: Parameter): number | null {
  if (isOfFlock(key)) return flocks[flock]?.[key] ?? null;
  return isCurrent(key) ? world.current[key === 'currentX' ? 0 : 1] : world[key];
}

export function flockChange(key: FlockNumber, value: number): Partial<FlockSettings> {
  return { [key]: limitsOf(key).isWhole ? Math.round(value) : value };
}

export function worldChange(
  { current: [x, y] }: WorldSettings,
  key: WorldNumber,
  value: number,
): Partial<WorldSettings> {
  return isCurrent(key) ? { current: key === 'currentX' ? [value, y] : [x, value] } : { [key]: value };
}
