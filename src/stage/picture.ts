/** The water behind a tank is a style, not part of its canvas. These are its colours, top and bottom. */
export const WATER = ['#0f4a68', '#061a2d'] as const;

/** A tank's canvas on its water, as a PNG. */
export function pictureOf(canvas: HTMLCanvasElement): Promise<Blob | null> {
  const { width, height } = canvas;
  const picture = Object.assign(document.createElement('canvas'), { width, height });
  const context = picture.getContext('2d');
  if (!context) return Promise.resolve(null);
  const water = context.createLinearGradient(0, 0, 0, height);
  for (const [index, colour] of WATER.entries()) water.addColorStop(index, colour);
  context.fillStyle = water;
  context.fillRect(0, 0, width, height);
  context.drawImage(canvas, 0, 0);
  return new Promise((resolve) => picture.toBlob(resolve));
}
