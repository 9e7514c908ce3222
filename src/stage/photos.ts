import { type Album, nameIn } from '../runner/album.ts';
import { drawLackingPicture } from '../runner/lacking-picture.ts';
import type { PenArguments } from '../runner/pen-calls.ts';

const images = new WeakMap<Album, Map<string, HTMLImageElement | undefined>>();

/** A pen's `image`. A picture takes a moment to be decoded the first time, and `onReady` is told when it is. */
export function drawPhoto(
  context: CanvasRenderingContext2D,
  album: Album,
  values: PenArguments,
  onReady?: () => void,
): void {
  const [name, x = 0, y = 0, width = 0, height = 0] = values as [string, ...number[]];
  const known = images.get(album) ?? new Map<string, HTMLImageElement | undefined>();
  if (!known.has(name)) {
    const photo = album[nameIn(album, name) ?? ''];
    images.set(album, known.set(name, photo && Object.assign(new Image(), { onload: onReady, src: photo.data })));
  }
  const image = known.get(name);
  if (image?.naturalWidth) context.drawImage(image, x, y, width, height);
  else if (!image || image.complete) drawLackingPicture(context, x, y, width, height);
}
