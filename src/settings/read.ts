import type * as z from 'zod/mini';
import { settingsText } from '#text/settings.ts';
import { fill } from '../i18n/template.ts';
import { parseNumber } from '../runner/slider-numbers.ts';
import { decode } from './decode.ts';
import { flatFile, flatShape, fromFlat, isFlat } from './flat-layout.ts';
import {
  FORMAT,
  fishCount,
  MOST_FISH,
  MOST_MEGABYTES,
  type Settings,
  settingsFile,
  VERSION,
  withDefaults,
} from './format.ts';
import { nodeAt, Repair } from './repair.ts';
import { excerpt, SettingsError } from './settings-error.ts';
import { fileShape, inWords, keyOf, type Shape, shapeAt } from './shape.ts';
import { type Parsed, parseLoosely } from './syntax.ts';

export interface Reading {
  settings: Settings;
  /** What was ignored or converted, in sentences. */
  warnings: string[];
}

/** For a caller that knows the size of a file before it reads it. */
export function checkSize(bytes: number): void {
  if (bytes > MOST_MEGABYTES * 2 ** 20) throw new SettingsError(settingsText.tooLarge, { most: MOST_MEGABYTES });
}

/** Reads a settings file, or throws a `SettingsError` that names the key or the line. */
export function readSettings(file: Uint8Array | string): Reading {
  checkSize(file.length);
  const { text, isGuess = false } = typeof file === 'string' ? { text: file } : decode(file);
  const parsed = parse(text);
  const repair = new Repair(parsed);
  const validated = <Value>(schema: z.ZodMiniType<Value>, shape: Shape): Value => {
    const { data, error } = schema.safeParse(repair.value(parsed.root, shape));
    if (error) throw refusal(parsed, shape, error.issues[0]?.path ?? []);
    return data;
  };
  if (isFlat(parsed.root)) {
    const settings = withDefaults(fromFlat(validated(flatFile, flatShape)));
    return { settings, warnings: [settingsText.converted, ...repair.warnings] };
  }
  checkKind(parsed);
  const settings = withDefaults(validated(settingsFile, fileShape));
  checkWhole(settings, parsed);
  const doubtful = settings.flocks.filter(({ name }) => isGuess && /[^ -~]/.test(name));
  const guesses = doubtful.map(({ name }) => fill(settingsText.guessedEncoding, { name: excerpt(name) }));
  return { settings, warnings: [...repair.warnings, ...guesses] };
}

function parse(text: string): Parsed {
  try {
    return parseLoosely(text);
  } catch (error) {
    if (error instanceof SettingsError) throw error;
    // Brackets nested thousands deep overflow the parser's stack, and browsers disagree on what to call that.
    throw new SettingsError(settingsText.notSettings);
  }
}

/** Comes before all else: the keys of another format or a later version would only give misleading messages. */
function checkKind({ root, textOf }: Parsed): void {
  const [format, version] = [nodeAt(root, ['format']), nodeAt(root, ['version'])];
  if (format && String(format.value).trim().toLowerCase() !== FORMAT)
    throw new SettingsError(settingsText.otherFormat, { found: textOf(format), format: FORMAT });
  if (!format && !nodeAt(root, ['world']) && !nodeAt(root, ['flocks']))
    throw new SettingsError(settingsText.notSettings);
  const number = parseNumber(String(version?.value)) ?? VERSION;
  if (number > VERSION) throw new SettingsError(settingsText.newer, { version: number, known: VERSION });
}

function refusal({ root, lineOf, textOf }: Parsed, shape: Shape, path: PropertyKey[]): SettingsError {
  const node = nodeAt(root, path);
  const values = { key: keyOf(path), wanted: inWords(shapeAt(path, shape)) };
  if (node) return new SettingsError(settingsText.badValue, { ...values, found: textOf(node) }, lineOf(node));
  return new SettingsError(settingsText.missing, values, lineOf(nodeAt(root, path.slice(0, -1)) ?? root));
}

function checkWhole(settings: Settings, { root, lineOf }: Parsed): void {
  const count = fishCount(settings);
  if (count > MOST_FISH) throw new SettingsError(settingsText.tooManyFish, { count, most: MOST_FISH });
  for (const [index, { minSpeed, maxSpeed }] of settings.flocks.entries()) {
    if (minSpeed <= maxSpeed) continue;
    const node = nodeAt(root, ['flocks', index, 'minSpeed']) ?? nodeAt(root, ['flocks', index, 'maxSpeed']) ?? root;
    throw new SettingsError(
      settingsText.speedsCrossed,
      { key: keyOf(['flocks', index]), minSpeed, maxSpeed },
      lineOf(node),
    );
  }
}
