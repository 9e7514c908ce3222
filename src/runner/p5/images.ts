import { type Album, blobOf, nameIn } from '../album.ts';
import { FaultError } from '../fault.ts';
import { drawLackingPicture, LACKING_PICTURE } from '../lacking-picture.ts';
import { describe } from '../worker/describe.ts';
import { versionOf } from './canvases.ts';
import { leaveOut, standIn } from './left-out.ts';
import { override, type P5, type P5Image } from './p5-types.ts';

const MOST_TINTS = 300;

let album: Album = {};
const developed = new Map<string, ImageBitmap>();

/** Decodes the pictures ahead of the run, since a step cannot wait. One that is damaged counts as missing. */
export async function developPhotos(given: Album): Promise<void> {
  album = given;
  for (const [name, photo] of Object.entries(album)) {
    try {
      developed.set(name, await createImageBitmap(blobOf(photo)));
    } catch {
      developed.delete(name);
    }
  }
}

export function fitImages(p5: P5, later: (act: () => void) => void): void {
  function loadImage(path: string, onLoad?: (image: P5Image) => void): P5Image {
    const name = nameIn(album, String(path)) ?? '';
    const bitmap = developed.get(name);
    const { width, height } = (bitmap && album[name]) || LACKING_PICTURE;
    const image = new p5.Image(width, height);
    if (bitmap) image.drawingContext.drawImage(bitmap, 0, 0, width, height);
    else {
      leaveOut('picture', String(path));
      drawLackingPicture(image.drawingContext, 0, 0, width, height);
    }
    if (typeof onLoad === 'function') later(() => onLoad(image));
    return image;
  }
  // An `<img>` is mostly made to be hidden, and drawn with `image`.
  const createImg = (path: string): object => {
    const { width, height, canvas } = loadImage(path);
    return standIn({ width, height, canvas, gifProperties: null });
  };
  Object.assign(p5.prototype, { loadImage, createImg });

  override(p5.prototype, 'image', (_self, original, values) => {
    if (values[0] instanceof Object) return original(...values);
    throw new FaultError('p5-no-picture-given', { got: describe(values[0], 0) });
  });

  // p5 tints a picture anew each time that it is drawn, and each would have to be sent to the page.
  const tinted = new Map<string, unknown>();
  override<{ _tint: number[] }>(p5.Renderer2D.prototype, '_getTintedImageCanvas', ({ _tint }, original, [image]) => {
    const { canvas } = image as P5Image;
    const key = `${versionOf(canvas)} ${_tint}`;
    if (tinted.size >= MOST_TINTS) tinted.clear();
    if (!tinted.has(key)) tinted.set(key, original({ canvas }));
    return tinted.get(key);
  });
  // The same filters without WebGL.
  override(p5.prototype, 'filter', (_self, original, values) =>
    original(...values.filter((one) => typeof one !== 'boolean'), false),
  );
}
