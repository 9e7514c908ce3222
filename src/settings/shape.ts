import * as z from 'zod/mini';
import { settingsText } from '#text/settings.ts';
import { fill } from '../i18n/template.ts';
import { settingsFile } from './format.ts';

/** The part of JSON Schema that the format uses. Repairs, messages and the lab's limits are all read from it. */
export interface Shape {
  type?: string;
  description?: string;
  default?: unknown;
  properties?: Record<string, Shape>;
  items?: Shape | false;
  prefixItems?: Shape[];
  anyOf?: Shape[];
  enum?: string[];
  pattern?: string;
  minimum?: number;
  maximum?: number;
  maxItems?: number;
  maxLength?: number;
}

export type Path = readonly PropertyKey[];

export const fileShape = z.toJSONSchema(settingsFile) as Shape;

/** The only choices between shapes in the format are "this, or null". */
export const withoutNull = (shape: Shape): Shape => shape.anyOf?.[0] ?? shape;

export function shapeAt(path: Path, from: Shape = fileShape): Shape {
  return path.reduce<Shape>(
    (shape, key) =>
      (typeof key === 'number' ? (shape.prefixItems?.[key] ?? shape.items) : shape.properties?.[String(key)]) || {},
    from,
  );
}

export function limitsAt(path: Path): { min: number; max: number; isWhole: boolean } {
  const { minimum = 0, maximum = 0, type } = withoutNull(shapeAt(path));
  return { min: minimum, max: maximum, isWhole: type === 'integer' };
}

/** A path as people write it: `flocks[0].sight`. */
export function keyOf(path: Path): string {
  return path
    .map((key, depth) => (typeof key === 'number' ? `[${key}]` : `${depth ? '.' : ''}${String(key)}`))
    .join('');
}

/** What would do for a shape, in words. */
export function inWords(shape: Shape): string {
  const words = settingsText.shapes;
  const { type, minimum: min = 0, maximum: max = 0 } = shape;
  if (shape.anyOf) return fill(words.orNull, { shape: inWords(withoutNull(shape)) });
  if (shape.enum) return fill(words.choice, { choices: shape.enum.map((choice) => `"${choice}"`).join(', ') });
  if (type === 'number' || type === 'integer') return fill(words[type], { min, max });
  if (shape.prefixItems) return fill(words.numbers, { count: shape.prefixItems.length });
  if (type === 'array') return fill(words.list, { most: shape.maxItems ?? 0 });
  if (shape.pattern) return words.colour;
  if (type === 'string') return shape.maxLength ? fill(words.shortText, { most: shape.maxLength }) : words.text;
  return words.object;
}
