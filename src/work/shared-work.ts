import * as z from 'zod/mini';
import { linkText } from '../i18n/link.ts';
import { diagramSchema } from '../runner/diagram.ts';
import { LinkError, packLink, unpackLink } from './link.ts';

/** A change needs a migration here and a frozen sample in the tests. */
const FORMAT = { kind: 'work', version: 1 };

const sharedSchema = z.object({
  /** Absent for an aquarium or an example. */
  exercise: z.optional(z.string().check(z.regex(/^[a-z0-9-]+$/))),
  /** Every file, changed or not, so that the link means the same after the course has changed. */
  files: z.optional(z.record(z.string().check(z.regex(/^[^/\\]{1,60}\.ts$/)), z.string())),
  sliders: z.optional(z.record(z.string(), z.object({ value: z.number(), start: z.number() }))),
  order: z.optional(z.array(z.string())),
  diagram: z.optional(diagramSchema),
});

/** One exercise or aquarium, as a link holds it. */
export type SharedWork = z.infer<typeof sharedSchema>;

export function fragmentFor(shared: SharedWork): string {
  return packLink(FORMAT, shared);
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
