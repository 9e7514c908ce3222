import { spawnSync } from 'node:child_process';
import { NeighbourGrid } from '../../src/library/index.ts';
import { figure, printTable, printTargets } from './report.ts';
import { aquariumFrom, SIGHT, startOf } from './starts.ts';

const NAMES = ['kernel', 'library', 'yuka', 'boids'];
const PATIENCE_SECONDS = 40;

function timeEngine(name, rows) {
  const { stdout, stderr, status, error } = spawnSync(
    process.execPath,
    ['--expose-gc', 'test/bench/time-engine.ts', name],
    { input: JSON.stringify(rows), timeout: PATIENCE_SECONDS * 1000, encoding: 'utf8' },
  );
  if (error?.code === 'ETIMEDOUT') return undefined;
  if (status !== 0) throw new Error(`${name} failed:\n${stderr}`);
  return JSON.parse(stdout);
}

function meanInRange(rows) {
  const aquarium = aquariumFrom(rows);
  const grid = new NeighbourGrid(aquarium.fish, SIGHT, aquarium);
  return aquarium.fish.reduce((sum, { position }) => sum + grid.near(position, SIGHT).length - 1, 0) / rows.length;
}

const fasterPeer = ({ yuka, boids }) => Math.min(yuka?.milliseconds ?? Infinity, boids?.milliseconds ?? Infinity);
const lead = (race, name) => fasterPeer(race) / race[name].milliseconds;
const times = (ratio) => (Number.isFinite(ratio) ? `${figure(ratio)}×` : '–');
const megabytes = ({ bytes }) => `${figure(bytes / 1e6)} MB`;

function rowOf(race) {
  const results = NAMES.map((name) => {
    const result = race[name];
    if (!result) return `stopped at ${PATIENCE_SECONDS} s`;
    return `${figure(result.milliseconds)} ms, ${megabytes(result)}${result.cells ? `, ${result.cells}² cells` : ''}`;
  });
  const leads = [times(lead(race, 'kernel')), times(lead(race, 'library'))];
  return [figure(race.count), race.state, race.inRange.toFixed(0), ...results, ...leads];
}

function targetsOf(races) {
  const [small, middle, large] = [1000, 10_000, 100_000].map((count) =>
    races.find((race) => race.count === count && race.state === 'scattered'),
  );
  const leading = (race, name, least) => [
    `${name} against the faster peer, ${figure(race.count)} fish`,
    least > 1 ? `${least}× faster` : 'faster',
    times(lead(race, name)),
    lead(race, name) >= least,
  ];
  const growth = large && middle && large.kernel.milliseconds / middle.kernel.milliseconds;
  return [
    middle && leading(middle, 'kernel', 80),
    growth && ['kernel, 100,000 fish against 10,000', 'at most 12× the time', times(growth), growth <= 12],
    large && ['kernel memory, 100,000 fish', 'under 64 MB', megabytes(large.kernel), large.kernel.bytes < 64e6],
    small && leading(small, 'library', 1),
  ].filter(Boolean);
}

export function raceEngines(counts, states) {
  const races = states.flatMap((state) =>
    counts.map((count) => {
      console.error(`Timing ${figure(count)} fish, ${state}`);
      const rows = startOf(count, state);
      const results = Object.fromEntries(NAMES.map((name) => [name, timeEngine(name, rows)]));
      return { count, state, inRange: meanInRange(rows), ...results };
    }),
  );
  printTable(['Fish', 'Start', 'In range', ...NAMES, 'kernel’s lead', 'library’s lead'], races.map(rowOf));
  printTargets(targetsOf(races));
}
