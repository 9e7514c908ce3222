import { strFromU8 } from 'fflate';
import { picturesText } from '#text/p5.ts';
import { fill } from '../../i18n/template.ts';
import { type Album, LONGEST_SIDE, type Photo } from '../../runner/album.ts';
import type { ReadFile } from './file-button.tsx';

export const PICTURE_FILE = /\.(?:png|jpe?g|gif|webp|svg|bmp|avif)$/i;

/** A larger file is packed anew, with fewer pixels if need be. */
const MOST_BYTES = 400_000;
const SIDES_TO_TRY = [1600, 1100, 750, 500, 300];
const KEPT_AS_THEY_ARE = { png: /^\x89PNG/, jpeg: /^\xff\xd8/, gif: /^GIF8/, webp: /^RIFF....WEBP/s };

async function photoOf(bytes: Uint8Array, name: string): Promise<Photo> {
  const head = strFromU8(bytes.subarray(0, 12), true);
  const [kind] = Object.entries(KEPT_AS_THEY_ARE).find(([, sign]) => sign.test(head)) ?? [];
  const type = `image/${kind ?? (/\.svg$/i.test(name) ? 'svg+xml' : 'unknown')}`;
  const image = Object.assign(new Image(), { src: `data:${type};base64,${btoa(strFromU8(bytes, true))}` });
  await image.decode();
  const natural = { width: image.naturalWidth || 300, height: image.naturalHeight || 150 };
  const within = (side: number): { width: number; height: number } => {
    const share = Math.min(1, side / Math.max(natural.width, natural.height));
    return {
      width: Math.max(1, Math.round(natural.width * share)),
      height: Math.max(1, Math.round(natural.height * share)),
    };
  };
  let data = image.src;
  for (const side of kind && bytes.length <= MOST_BYTES ? [] : SIDES_TO_TRY) {
    const canvas = Object.assign(document.createElement('canvas'), within(side));
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
    // Safari cannot write WebP, and gives PNG.
    data = canvas.toDataURL(kind === 'jpeg' ? 'image/jpeg' : 'image/webp', 0.85);
    if (0.75 * data.length <= MOST_BYTES) break;
  }
  return { data, ...within(LONGEST_SIDE) };
}

/** Picture files as they are saved, and a sentence for each that is no picture. */
export async function readPhotos(files: ReadFile[]): Promise<{ album: Album; news: string[] }> {
  const photos: [string, Photo][] = [];
  const news: string[] = [];
  for (const { name, bytes } of files) {
    try {
      photos.push([name.normalize().slice(-120), await photoOf(bytes, name)]);
    } catch {
      news.push(fill(picturesText.notAPicture, { name }));
    }
  }
  return { album: Object.fromEntries(photos), news };
}
