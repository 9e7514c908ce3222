import type { Node } from 'jsonc-parser';
import * as z from 'zod/mini';
import { MOST_FISH, type SettingsFile, usualFlock } from './format.ts';
import { nodeAt } from './repair.ts';
import type { Shape } from './shape.ts';

// An older desktop simulator saved six numbers with no scale. These scales make its usual values school.

const upTo = (max: number): z.ZodMiniNumber<number> => z.number().check(z.gte(0), z.lte(max));

export const flatFile = z.partial(
  z.object({
    alignment: upTo(10_000),
    cohesion: upTo(100_000),
    separation: upTo(100_000),
    vision: upTo(100_000),
    max: upTo(1000),
    amount: z.int().check(z.gte(0), z.lte(MOST_FISH)),
  }),
);

export const flatShape = z.toJSONSchema(flatFile) as Shape;

export function isFlat(root: Node): boolean {
  const has = (key: string): boolean => nodeAt(root, [key]) !== undefined;
  return !['format', 'world', 'flocks'].some(has) && Object.keys(flatFile.shape).some(has);
}

export function fromFlat(flat: z.infer<typeof flatFile>): SettingsFile {
  const usual = usualFlock();
  const scaled = (key: 'alignment' | 'cohesion' | 'separation', scale: number): number =>
    flat[key] === undefined ? usual[key] : flat[key] / scale;
  const maxSpeed = flat.max ?? usual.maxSpeed;
  const flock = {
    count: flat.amount ?? usual.count,
    sight: flat.vision ?? usual.sight,
    sightAngle: 360,
    alignment: scaled('alignment', 100),
    cohesion: scaled('cohesion', 1000),
    separation: scaled('separation', 1000),
    minSpeed: Math.min(usual.minSpeed, maxSpeed),
    maxSpeed,
  };
  return { world: { edges: 'wrap' }, flocks: [flock] };
}
