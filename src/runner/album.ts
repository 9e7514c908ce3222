import * as z from 'zod/mini';

export const LONGEST_SIDE = 4096;

const side = z.int().check(z.gte(1), z.lte(LONGEST_SIDE));

/** One of the student's pictures. It is drawn at `width` by `height`, though `data` may have fewer pixels. */
export const photoSchema = z.object({
  data: z.string().check(z.regex(/^data:image\/(?:png|jpeg|webp|gif);base64,[\w+/=]*$/)),
  width: side,
  height: side,
});

export type Photo = z.infer<typeof photoSchema>;

/** Pictures by file name. */
export type Album = Record<string, Photo>;

/** The name in an album that `./assets/Fish.PNG` or `fish` means. The very same path is the best match. */
export function nameIn(album: Album, path: string): string | undefined {
  const whole = (name: string): string => name.normalize().replace(/^\.?\//, '');
  const last = (name: string): string => whole(name).replace(/.*\//, '').toLowerCase();
  const stem = (name: string): string => last(name).replace(/\.\w+$/, '');
  const names = Object.keys(album);
  return [whole, last, stem].map((form) => names.find((name) => form(name) === form(path))).find(Boolean);
}

export function blobOf({ data }: Photo): Blob {
  const [heading = '', base64 = ''] = data.split(',');
  const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  return new Blob([bytes], { type: heading.slice('data:'.length, -';base64'.length) });
}
