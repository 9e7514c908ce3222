import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import cases from '../../data/steps.json';

const SAMPLE = 'test/data/settings-v1.json';
const simulate = (args, input) =>
  spawnSync(process.execPath, ['src/cli/main.ts', 'simulate', ...args], { input, encoding: 'utf8' });

describe('schooling simulate', () => {
  it.each(cases)('reproduces the reference case: $name', ({ settings, steps, expected }) => {
    const { flocks, statistics } = JSON.parse(
      simulate(['-', '--json', '--steps', `${steps}`], JSON.stringify(settings)).stdout,
    );
    const near = (value) => expect.closeTo(value, 6);
    expect(flocks.map(({ fish }) => fish)).toEqual(expected.fish.map((rows) => rows.map((row) => row.map(near))));
    for (const [name, value] of Object.entries(expected.statistics)) expect(statistics[name]).toEqual(near(value));
  });

  it('gives nearly the same rows with --engine fast, and refuses obstacles there by name', () => {
    const file = JSON.stringify({
      world: { edges: 'wrap' },
      flocks: [{}, { role: 'hunter', count: 3, catchRadius: 20 }],
    });
    const [fast, library] = ['fast', 'library'].map((engine) =>
      simulate(['-', '--steps', '7', '--every', '3', '--engine', engine], file)
        .stdout.match(/[\d.]+/g)
        .map(Number),
    );
    expect(fast).toEqual(library.map((value) => expect.closeTo(value, 2)));
    const rocky = JSON.stringify({ world: { obstacles: [{ x: 1, y: 1, radius: 9 }] } });
    expect(simulate(['-', '--engine', 'fast'], rocky)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('"obstacles"'),
    });
  });

  it('prints a row for the start, every so many steps, and the end', () => {
    const [header, ...rows] = simulate([SAMPLE, '--steps', '25', '--every', '10']).stdout.trim().split('\n');
    expect(header).toBe('step,count,meanSpeed,speedDeviation,meanDistance,distanceDeviation,order');
    expect(rows.map((row) => row.split(',', 2).join())).toEqual(['0,40', '10,40', '20,40', '25,40']);
  });

  it('goes on from its own output as if it had never stopped', () => {
    const half = simulate([SAMPLE, '--steps', '40', '--json']).stdout;
    const { stdout, stderr } = simulate(['-', '--steps', '40', '--json'], half);
    expect([stdout, stderr]).toEqual([simulate([SAMPLE, '--steps', '80', '--json']).stdout, '']);
    expect(simulate([SAMPLE, '--steps', '40', '--json', '--seed', '8']).stdout).not.toContain(half.slice(-200));
  });

  it('keeps warnings out of the CSV, and has help', () => {
    const { stdout, stderr, status } = simulate(['test/data/flat-settings.json', '--steps', '0']);
    expect([status, stdout, stderr]).toEqual([
      0,
      expect.stringMatching(/^step.*\n0,50,.*\n$/),
      expect.stringContaining('converted'),
    ]);
    expect(simulate(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('--every N') });
  });

  it.each([
    [['-'], 'Line 1: world.width must be'],
    [['nowhere.json'], 'nowhere.json: There is no such file.'],
    [['test'], 'folder'],
    [[], 'Name one settings file'],
    [[SAMPLE, '--every', '0'], '--every must be a whole number'],
    [[SAMPLE, '--engine', 'turbo'], '--engine must be one of library, fast'],
    [[SAMPLE, '--stpes', '3'], '--stpes'],
  ])('refuses %j on stderr, with exit code 2', (args, message) => {
    expect(simulate(args, '{ "world": { "width": 0 } }')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});
