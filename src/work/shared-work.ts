import * as z from 'zod/mini';
import { linkText } from '#text/link.ts';
import { photoSchema } from '../runner/album.ts';
import { diagramSchema } from '../runner/diagram.ts';
import { isP5Sketch } from '../runner/program.ts';
import { LinkError, packLink, unpackLink } from './link.ts';

/** A change needs a migration here and a frozen sample in the tests. */
const FORMAT = { kind: 'work', version: 2 };
/** As text. A longer link is cut by mail and chat programs. */
const MOST_PICTURE_LETTERS = 40_000;

const sharedSchema = z.object({
  /** Absent for an aquarium or an example. */
  exercise: z.optional(z.string().check(z.regex(/^[a-z0-9-]+$/))),
  /** Every file, changed or not, so that the link means the same after the course has changed. */
  files: z.optional(z.record(z.string().check(z.regex(/^[^/\\]{1,60}\.[tj]s$/)), z.string())),
  sliders: z.optional(z.record(z.string(), z.object({ value: z.number(), start: z.number() }))),
  album: z.optional(z.record(z.string().check(z.maxLength(200)), photoSchema)),
  order: z.optional(z.array(z.string())),
  diagram: z.optional(diagramSchema),
});

/** One exercise or aquarium, as a link holds it. */
export type SharedWork = z.infer<typeof sharedSchema>;

/** Whether a link has no room for its pictures. */
export function losesPictures({ album = {} }: SharedWork): boolean {
  return Object.values(album).reduce((sum, { data }) => sum + data.length, 0) > MOST_PICTURE_LETTERS;
}

export function fragmentFor({ album = {}, ...shared }: SharedWork): string {
  const hasAlbum = Object.keys(album).length > 0 && !losesPictures({ album });
  // Version 2 adds pictures and `.js` files. A link without them also opens in a school's older copy of the course.
  const version = hasAlbum || isP5Sketch(shared.files ?? {}) ? 2 : 1;
  return packLink({ ...FORMAT, version }, hasAlbum ? { ...shared, album } : shared);
}

/** What a link or its fragment holds, or `undefined` if it is no link to shared work. Throws a `LinkError`. */
export function readSharedWork(link: string): SharedWork | undefined {
  const unpacked = unpackLink(FORMAT, link.slice(Math.max(0, link.indexOf('#'))));
  if (!unpacked) return undefined;
  const shared = sharedSchema.safeParse(unpacked.payload).data;
  if (!shared || !(Object.keys(shared.files ?? {}).length > 0 || shared.order || shared.diagram))
    throw new LinkError(linkText.damaged);
  return shared;
}
