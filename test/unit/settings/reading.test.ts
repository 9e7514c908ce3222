import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { buildAquarium, fishRows } from '../../../src/settings/build.ts';
import { FORMATIONS, withDefaults } from '../../../src/settings/format.ts';
import { jsonSchema } from '../../../src/settings/json-schema.ts';
import { readSettings } from '../../../src/settings/read.ts';
import { SettingsError } from '../../../src/settings/settings-error.ts';
import { writeSettings } from '../../../src/settings/write.ts';

const text = readFileSync('test/data/settings-v1.json', 'utf8').replaceAll('\r\n', '\n');
const { format: _format, version: _version, ...sample } = JSON.parse(text);
const withFlock = (keys) => `{\n"flocks": [{\n${keys}\n}]\n}`;
const curly = text.replace(/"([^"]*)"/g, '“$1”');

describe('a settings file', () => {
  it.each([
    ['as version 1 wrote it', Buffer.from(text)],
    ['in UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['in UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['in UTF-16 with no mark', Buffer.from(text, 'utf16le')],
    ['in big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['with Windows line ends', text.replaceAll('\n', '\r\n')],
    ['with comments and old Mac line ends', `// 12" tank\n${text}/* “end” */`.replaceAll('\n', '\r')],
    ['with trailing commas', text.replace(/([\d\]}])(\n\s*[}\]])/g, '$1,$2')],
    ['with curly quotes', curly],
    ['with half its quotes curly', text.replace(/"([^"]*)"/g, '"$1”')],
    ['with no-break spaces and a real minus', text.replaceAll('  ', '\u00a0 ').replace('-0.1', '−0.1')],
    [
      'in capitals',
      text.toUpperCase().replace('SMÅSILD', 'Småsild').replace('TORSK', 'Torsk').replaceAll('NULL', 'null'),
    ],
    [
      'with quoted numbers and decimal commas',
      text.replace(/(?<=[ [])-?[\d.]+/g, (number) => `"${number.replace('.', ',')}"`),
    ],
    ['with American spelling', text.replaceAll('our', 'or')],
    ['in a code fence', `\`\`\`json\n${text}\`\`\`\n`],
  ])('is read %s', (_how, file) => {
    expect(readSettings(file)).toEqual({ settings: sample, warnings: [] });
  });

  it('is read as Windows-1252 if it is not UTF-8, and says that this is a guess', () => {
    const { settings, warnings } = readSettings(
      Buffer.from(curly.replaceAll('“', '\x93').replaceAll('”', '\x94'), 'latin1'),
    );
    expect(settings).toEqual(sample);
    expect(warnings).toEqual([expect.stringMatching(/Windows-1252.*Småsild/)]);
  });

  it('may leave out any key, and a hunter gets the same numbers as prey', () => {
    const { seed, world, flocks } = readSettings(
      '{ "flocks": [{}, { "role": "hunter", "colour": "Orange" }] }',
    ).settings;
    expect([seed, world]).toMatchObject([1, { width: 800, height: 500, edges: 'turn', current: [0, 0] }]);
    const numbers = { count: 120, sight: 60, separation: 0.05, alignment: 0.1, cohesion: 0.002, catchRadius: 0 };
    expect(flocks).toMatchObject([numbers, { ...numbers, colour: '#ffa500' }]);
  });

  it('is converted from the flat layout, and says so', () => {
    const { settings, warnings } = readSettings(readFileSync('test/data/flat-settings.json'));
    const flock = {
      count: 50,
      sight: 40,
      sightAngle: 360,
      alignment: 0.1,
      cohesion: 0.005,
      separation: 0.05,
      maxSpeed: 3,
    };
    expect(settings).toEqual(withDefaults({ world: { edges: 'wrap' }, flocks: [flock] }));
    expect(warnings).toEqual([expect.stringContaining('converted')]);
    expect(readSettings('{ "Amount": 9, "max": 1 }').settings.flocks).toMatchObject([{ count: 9, minSpeed: 1 }]);
  });

  it.each([
    ['"cohesoin": 1', /^Line 3: flocks\[0\].cohesoin .* Did you mean cohesion\?/],
    ['"__proto__": { "count": 1 }', /__proto__ is not a setting/],
    ['"sight": 1,\n"Sight": 2', /^Line 4: .*given twice/],
    ['"sight": "1,425"', /read as 1.425/],
  ])('warns of %s', (keys, warning) => {
    const { settings, warnings } = readSettings(withFlock(keys));
    expect(warnings).toEqual([expect.stringMatching(warning)]);
    expect(settings.flocks[0]).toMatchObject({ count: 120, cohesion: 0.002 });
  });

  it.each(
    [
      [withFlock('"SightAngle": 400'), 'Line 3: flocks[0].sightAngle must be a number from 0 to 360, not 400.'],
      [withFlock('"count": 1.5'), 'count must be a whole number'],
      [withFlock('"count": "1,000"'), 'could mean 1000 or 1'],
      [withFlock('"sight": 1e999'), 'sight must be a number'],
      [withFlock('"role": "whale"'), 'one of "prey", "hunter"'],
      [withFlock('"colour": "url(x)"'), 'colour must be a colour'],
      [withFlock('"maxSpeed": 1'), 'Line 3: In flocks[0], minSpeed (1.5) is above maxSpeed (1)'],
      [withFlock('"fish": [[1, 2, 3, 4],\n[1, 2, 3]]'), 'Line 4: flocks[0].fish[1]'],
      [withFlock('"sight": 1\n"count": 2'), 'Line 3: A comma is missing'],
      [withFlock('"alignment": 0,5'), 'Line 3: A number with a decimal comma'],
      [withFlock('"name": "Herring'), 'Line 3: The closing quote'],
      ['{ "world": { "obstacles": [{ "x": 1, "y": 2 }] } }', 'world.obstacles[0].radius is missing'],
      [text.slice(0, text.indexOf('"flocks"')), 'ends too early'],
      ['{ "format": "schooling-settings", "version": 2, "world": 3 }', 'version 2'],
      ['{ "format": "schooling-work" }', 'its format is "schooling-work"'],
      ['{ "name": "a package" }', 'not a settings file'],
      [`{ "world": ${'['.repeat(100_000)}`, 'not a settings file'],
      [' ', 'nothing in it'],
      [JSON.stringify({ flocks: Array(13).fill({}) }), 'at most 12'],
      [JSON.stringify({ flocks: Array(2).fill({ count: 150_000 }) }), '300000 fish'],
      [new Uint8Array(20 * 2 ** 20 + 1), '20 MB'],
    ].map(([file, message]) => [message, file]),
  )('is refused with: %s', (message, file) => {
    expect(() => readSettings(file)).toThrow(message);
  });

  it('reads back as it was written, whatever the names and numbers', () => {
    const number = fc.double({ min: 1e-300, max: 100, noNaN: true });
    const name = fc.oneof(fc.string({ unit: 'binary', maxLength: 20 }), fc.constantFrom('“a”, // [\n 1 ]', '```'));
    const flock = fc.record({ name, cohesion: number, fish: fc.array(fc.tuple(number, number, number, number)) });
    fc.assert(
      fc.property(fc.array(flock, { maxLength: 3 }), (flocks) => {
        const settings = withDefaults({ flocks });
        expect(readSettings(writeSettings(settings))).toEqual({ settings, warnings: [] });
      }),
    );
  });

  it('gives a finite run or a clear message, however it is damaged', () => {
    const damaged = fc
      .tuple(fc.nat(text.length), fc.nat(12), fc.oneof(fc.string({ maxLength: 3 }), fc.json({ maxDepth: 1 })))
      .map(([at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut));
    const retyped = fc
      .tuple(
        fc.constantFrom(...text.match(/"\w+": [^[{\n]+,/g)),
        fc.oneof(fc.json({ maxDepth: 1 }), fc.constantFrom('0', '100')),
      )
      .map(([line, value]) => text.replace(line, () => `${line.split(':')[0]}: ${value},`));
    fc.assert(
      fc.property(fc.oneof(damaged, retyped, fc.uint8Array(), fc.json()), (file) => {
        let settings = withDefaults({});
        try {
          settings = readSettings(file).settings;
        } catch (error) {
          expect(error).toBeInstanceOf(SettingsError);
          return;
        }
        const aquarium = buildAquarium({
          ...settings,
          flocks: settings.flocks.map((flock) => ({ ...flock, count: 9 })),
        });
        for (let step = 0; step < 3; step++) aquarium.update();
        expect(fishRows(aquarium).flat(2).every(Number.isFinite)).toBe(true);
      }),
      { numRuns: 1500 },
    );
  });
});

it('the JSON Schema takes the sample, and refuses what is out of range or misspelt', () => {
  const schema = z.fromJSONSchema(JSON.parse(JSON.stringify(jsonSchema())));
  const files = [text, withFlock('"sightAngle": 400'), withFlock('"sihgt": 4')];
  expect(files.map((file) => schema.safeParse(JSON.parse(file)).success)).toEqual([true, false, false]);
});

it.each(FORMATIONS)(
  'the %s formation puts each fish in its own place in the tank, at the starting speed',
  (formation) => {
    const [rows] = fishRows(buildAquarium(withDefaults({ flocks: [{ formation, count: 37, startSpeed: 3 }] })));
    expect(new Set(rows.map(([x, y]) => `${x} ${y}`)).size).toBe(37);
    expect(rows.filter(([x, y]) => x < 0 || x > 800 || y < 0 || y > 500)).toEqual([]);
    for (const [, , vx, vy] of rows) expect(Math.hypot(vx, vy)).toBeCloseTo(3, 8);
  },
);

it.each(['turn', 'bounce', 'wrap', 'open'])('no fish enters a rock, even one across a %s edge', (edges) => {
  const obstacles = [
    [780, 250],
    [400, 480],
    [790, 490],
    [400, 250],
    [460, 260],
  ].map(([x, y]) => ({ x, y, radius: 55 }));
  const aquarium = buildAquarium(
    withDefaults({ world: { edges, obstacles, current: [1, 1] }, flocks: [{ count: 40 }] }),
  );
  let nearest = Infinity;
  for (let step = 0; step < 400; step++) {
    aquarium.update();
    for (const rock of aquarium.obstacles)
      nearest = Math.min(
        nearest,
        ...aquarium.fish.map(({ position }) => aquarium.offset(position, rock.position).length()),
      );
  }
  expect(nearest).toBeCloseTo(55, 6);
});
