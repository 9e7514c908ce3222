import { labText } from '#text/lab.ts';
import type { Role } from '../../library/index.ts';
import { type FlockSettings, type Settings, usualFlock } from '../../settings/format.ts';

/** Pale enough for deep water, and unlike the colours of the three rules. */
const COLOURS: Record<Role, string[]> = {
  prey: ['#cfe6f0', '#ffe27a', '#8df0b8', '#c3adff', '#f5f5dc', '#b5d96b'],
  hunter: ['#ff6b5e', '#ff4f7b', '#e8845a'],
};

/** The format's own defaults give a hunter that schools like a herring and never catches one. */
const HUNTER = {
  count: 2,
  sight: 200,
  alignment: 0,
  cohesion: 0,
  chase: 0.003,
  separationRadius: 40,
  maxSpeed: 4,
  catchRadius: 8,
};

/** These decide the start, so they replace a list of exact places. */
const STARTS = ['count', 'formation', 'startSpeed'];

export function newFlock({ flocks }: Settings, role: Role): FlockSettings {
  const usual = usualFlock(role);
  const name = labText.flockNames[role].find((free) => flocks.every((flock) => flock.name !== free)) ?? usual.name;
  const colour = COLOURS[role].find((free) => flocks.every((flock) => flock.colour !== free)) ?? usual.colour;
  return { ...usual, ...(role === 'hunter' ? HUNTER : { count: 50 }), name, colour };
}

/** Changes one flock. A speed limit that is moved past the other takes that one along. */
export function changeFlock(settings: Settings, index: number, change: Partial<FlockSettings>): Settings {
  const old = settings.flocks[index];
  if (!old) return settings;
  const flock = { ...old, ...change };
  if (change.minSpeed === undefined) flock.minSpeed = Math.min(flock.minSpeed, flock.maxSpeed);
  else flock.maxSpeed = Math.max(flock.minSpeed, flock.maxSpeed);
  if (STARTS.some((key) => key in change)) delete flock.fish;
  return { ...settings, flocks: settings.flocks.with(index, flock) };
}

/** Another seed would change nothing for fish whose places are listed, so those lists go. */
export function withSeed(settings: Settings, seed: number): Settings {
  return { ...settings, seed, flocks: settings.flocks.map(({ fish: _start, ...flock }) => flock) };
}
