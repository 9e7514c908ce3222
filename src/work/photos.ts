import { picturesText } from '#text/p5.ts';
import { fill } from '../i18n/template.ts';
import type { Album } from '../runner/album.ts';
import { savedAlbum } from './project.ts';
import type { SavedWork } from './saved-work.ts';
import { photoSlot } from './slots.ts';

/** As text they take a third more, and a hand-in holds 20 MB. */
export const PHOTO_LIMITS = { count: 40, megabytes: 6 };

const bytesIn = (album: Album): number => Object.values(album).reduce((sum, { data }) => sum + 0.75 * data.length, 0);

/** Adds pictures to My aquarium. One that has the name already is kept under another. Returns what there is to tell. */
export function keepPhotos(work: SavedWork, more: Album): string[] {
  const album = savedAlbum(work);
  return Object.entries(more).flatMap(([name, photo]) => {
    const held = Object.hasOwn(album, name) ? album[name] : undefined;
    if (held?.data === photo.data) return [];
    const isFull = Object.keys(album).length >= PHOTO_LIMITS.count;
    if (isFull || bytesIn(album) + bytesIn({ photo }) > PHOTO_LIMITS.megabytes * 2 ** 20)
      return fill(picturesText.noRoom, { name });
    let earlier = name;
    for (let count = 2; Object.hasOwn(album, earlier); count++) earlier = name.replace(/(\.\w+)?$/, `-${count}$1`);
    const added: Album = { ...(held && { [earlier]: held }), [name]: photo };
    for (const [key, one] of Object.entries(added)) work.set(photoSlot(key), one);
    Object.assign(album, added);
    return held ? fill(picturesText.renamed, { name, earlier }) : [];
  });
}
