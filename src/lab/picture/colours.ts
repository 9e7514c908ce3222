import type { Settings } from '../../settings/format.ts';
import type { FishState } from '../model/moment.ts';

/** How the tank is drawn. It never changes the run. */
export interface Look {
  colouring: 'flock' | 'heading' | 'speed';
  hasTrails: boolean;
}

/** Clockwise from the right. All are equally light, so that no direction stands out. */
export const HEADING_COLOURS = Array.from({ length: 24 }, (_, index) => `oklch(0.8 0.14 ${index * 15 + 20})`);
/** From slow to fast. It gets lighter all the way, so it reads without colour vision too. */
export const SPEED_COLOURS = Array.from(
  { length: 16 },
  (_, index) => `oklch(${(0.68 + index * 0.018).toFixed(3)} 0.15 ${275 - index * 11.5})`,
);

export function speedRange({ flocks }: Settings): [slowest: number, fastest: number] {
  const prey = flocks.filter(({ role }) => role === 'prey');
  if (prey.length === 0) return [0, 0];
  return [Math.min(...prey.map(({ minSpeed }) => minSpeed)), Math.max(...prey.map(({ maxSpeed }) => maxSpeed))];
}

/** The fish, grouped by colour. Hunters keep their own whatever the colouring, and come last to be drawn on top. */
export function byColour(fish: FishState[], settings: Settings, colouring: Look['colouring']): [string, FishState[]][] {
  const [slowest, fastest] = speedRange(settings);
  const shade = ({ vx, vy }: FishState): string | undefined => {
    if (colouring === 'heading')
      return HEADING_COLOURS.at(Math.round((Math.atan2(vy, vx) / (2 * Math.PI)) * HEADING_COLOURS.length));
    if (colouring !== 'speed') return undefined;
    const share = (Math.hypot(vx, vy) - slowest) / (fastest - slowest || 1);
    return SPEED_COLOURS[Math.round(Math.min(1, Math.max(0, share)) * (SPEED_COLOURS.length - 1))];
  };
  const groups = { prey: new Map<string, FishState[]>(), hunter: new Map<string, FishState[]>() };
  for (const one of fish) {
    const flock = settings.flocks[one.flock];
    if (!flock) continue;
    const colour = (flock.role === 'prey' && shade(one)) || flock.colour;
    const group = groups[flock.role].get(colour);
    if (group) group.push(one);
    else groups[flock.role].set(colour, [one]);
  }
  return [...groups.prey, ...groups.hunter];
}
