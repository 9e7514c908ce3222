import { readdirSync, readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { Desk } from './student.ts';

export async function openAquarium(page) {
  await page.goto('aquarium/');
  return new Desk(page, page.locator('[data-desk]')).scrollTo();
}

/** One of the sketches in `test/data/sketches`, by file name. */
export function sketchFiles(name) {
  const folder = `test/data/sketches/${name}`;
  return Object.fromEntries(readdirSync(folder).map((file) => [file, readFileSync(`${folder}/${file}`, 'utf8')]));
}

/** An orange fish on a see-through ground, or with `side`, that many pixels of noise each way. */
export async function pictureFile(page, side) {
  const data = await page.evaluate((side) => {
    const canvas = Object.assign(document.createElement('canvas'), { width: side ?? 60, height: side ?? 30 });
    const context = canvas.getContext('2d');
    const noise = context.createImageData(canvas.width, canvas.height);
    for (let at = 0; side && at < noise.data.length; at++) noise.data[at] = 256 * Math.random();
    context.putImageData(noise, 0, 0);
    context.fillStyle = 'rgb(255 128 0)';
    context.fill(new Path2D('M0 0 L20 12 Q40 -10 60 15 Q40 40 20 18 L0 30 Z'));
    return canvas.toDataURL();
  }, side);
  return Buffer.from(data.split(',')[1], 'base64');
}

/** A zip as the p5 web editor gives it. */
export function editorZip(files, more = {}) {
  const scripts = ['p5.js', 'p5.sound.min.js', ...Object.keys(files)].map((name) => `<script src="${name}"></script>`);
  const texts = {
    ...files,
    'p5.js': 'throw 1;'.repeat(50_000),
    'p5.sound.min.js': '',
    'style.css': '',
    'index.html': scripts.join('\n'),
  };
  const entries = {
    ...Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, strToU8(text)])),
    ...more,
  };
  return { name: 'sketch.zip', mimeType: 'application/zip', buffer: Buffer.from(zipSync(entries)) };
}

export const openProject = (desk, file) => desk.root.getByLabel('Open', { exact: true }).setInputFiles(file);

/** The colour at a place in the drawing, which is `width` wide and fills its canvas one way. */
export function colourAt(desk, x, y, { width, height }) {
  return desk.root
    .locator('canvas')
    .first()
    .evaluate(
      (canvas, [x, y, width, height]) => {
        const scale = Math.min(canvas.width / width, canvas.height / height);
        const place = [canvas.width / 2 + (x - width / 2) * scale, canvas.height / 2 + (y - height / 2) * scale];
        return [...canvas.getContext('2d').getImageData(...place, 1, 1).data];
      },
      [x, y, width, height],
    );
}

export async function clickAt(desk, x, y, { width, height }) {
  const box = await desk.tank.boundingBox();
  const scale = Math.min(box.width / width, box.height / height);
  await desk.tank.click({
    position: { x: box.width / 2 + (x - width / 2) * scale, y: box.height / 2 + (y - height / 2) * scale },
  });
}
