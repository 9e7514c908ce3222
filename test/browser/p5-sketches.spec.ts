import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { clickAt, colourAt, editorZip, openAquarium, openProject, pictureFile, sketchFiles } from './p5-user.ts';
import { Desk, expect, openExercise, savedBy, test } from './student.ts';

const pixelsOf = (canvas) => canvas.toDataURL();

/** The share of pixels that differ by more than a sixteenth, between a picture and the page's own canvas. */
function shareThatDiffers(page, picture) {
  return page
    .locator('canvas')
    .first()
    .evaluate(async (canvas, src) => {
      const image = Object.assign(new Image(), { src });
      await image.decode();
      const [a, b] = [image, canvas].map((source) => {
        const context = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
        context.drawImage(source, 0, 0);
        return context.getImageData(0, 0, canvas.width, canvas.height).data;
      });
      const differing = new Set();
      for (let at = 0; at < a.length; at++)
        if (Math.abs(a[at] * a[at | 3] - b[at] * b[at | 3]) > 255 * 16) differing.add(at >> 2);
      return (4 * differing.size) / a.length;
    }, picture);
}

test('sketches from a zip paint what real p5 paints from their download', async ({ page, context }, { outputDir }) => {
  const desk = await openAquarium(page);
  const real = await context.newPage();
  await real.setViewportSize({ width: 960, height: 600 });
  const fish = await pictureFile(page);
  for (const [name, width, height, steps] of [
    ['shapes', 600, 400, 1],
    ['trails', 480, 320, 70],
    ['pixels', 400, 300, 10],
  ]) {
    await page.bringToFront();
    await openProject(desk, editorZip(sketchFiles(name), name === 'pixels' ? { 'assets/fish.png': fish } : {}));
    await expect(desk.editor).toContainText(sketchFiles(name)['sketch.js'].split('\n')[0]);
    // At the drawing's own size, so that no pixel is scaled.
    await desk.root
      .locator('.tank')
      .evaluate((tank, size) => Object.assign(tank.style, { position: 'fixed', top: 0, right: 0, ...size }), {
        width: `${width}px`,
        height: `${height}px`,
      });
    await expect(desk.root.locator('canvas')).toHaveAttribute('width', String(width));
    await desk.button('Restart').press('Enter');

    const files = unzipSync((await savedBy(desk.button('Download'))).buffer);
    for (const [path, bytes] of Object.entries(files)) {
      mkdirSync(dirname(`${outputDir}/${name}/${path}`), { recursive: true });
      writeFileSync(`${outputDir}/${name}/${path}`, bytes);
    }
    expect(Buffer.from(files['my-aquarium/sketch.js']).toString()).toBe(sketchFiles(name)['sketch.js']);
    await real.goto(pathToFileURL(`${outputDir}/${name}/my-aquarium/index.html`).href);
    await expect(async () => {
      expect(await desk.step()).toBeGreaterThan(steps);
      expect(await shareThatDiffers(real, await desk.root.locator('canvas').evaluate(pixelsOf)), name).toBe(0);
    }).toPass({ timeout: 30_000 });
  }
});

const STEERED = `let dot;
let clicks = [];
function setup() {
  createCanvas(400, 300);
  background(0, 0, 255);
  createP('Click or press a key');
  dot = new Dot();
  grow = createSlider(10, 90, 20);
  createButton('Wipe').mousePressed(() => background(0, 255, 0));
  loadSound('plop.mp3').play();
}
function draw() {
  dot.run();
}
function mousePressed() {
  fill(255, 0, 0);
  circle(mouseX, mouseY, grow.value());
}
function keyPressed() {
  if (keyCode === LEFT_ARROW) print('left', key, keyIsDown(LEFT_ARROW));
}
class Dot {
  constructor() {
    this.location = createVector(200, 280);
    this.velocity = createVector(0.01, 0);
  }
  sink() {
    return createVector(0, 0.5);
  }
  run() {
    const push = this.sink();
    this.location.add(this.velocity);
    fill(255);
    ellipse(this.location.x, this.location.y + push.y, 10);
  }
}`;
const SIZE = { width: 400, height: 300 };

test('a pasted sketch runs, takes input, is rewound, inspected, stepped and shared, and the aquarium comes back', async ({
  page,
}) => {
  const desk = await openAquarium(page);
  await desk.run(STEERED);
  await desk.waitForStep(65);
  await expect(desk.root.getByRole('tablist', { name: 'Files' }).getByRole('tab')).toHaveText(['sketch.js']);
  await expect(desk.root.locator('[data-left-out]')).toHaveText([/no sound/, /createP/]);

  await desk.setSlider('grow', 80);
  const before = await desk.step();
  await clickAt(desk, 100, 100, SIZE);
  await expect.poll(() => colourAt(desk, 130, 100, SIZE)).toEqual([255, 0, 0, 255]);
  await desk.button('Wipe').click();
  await expect.poll(() => colourAt(desk, 130, 100, SIZE)).toEqual([0, 255, 0, 255]);
  await desk.tank.press('ArrowLeft');
  await expect(desk.root.locator('.console samp')).toHaveText(['left ArrowLeft true']);
  await desk.rewindTo(before);
  await expect.poll(() => colourAt(desk, 130, 100, SIZE)).toEqual([0, 0, 255, 255]);

  await desk.tank.press('ArrowRight');
  await expect(desk.root.getByRole('row', { name: /^sink/ })).toContainText('0.5');
  await desk.button('Step through').click();
  await expect(desk.root.locator('.narration')).toContainText('run');
  await page.keyboard.press('End');
  await expect(desk.root.locator('.stepper')).toContainText('(0, 0.5)');
  await page.keyboard.press('Escape');
  await desk.tab('Diagram').click();
  await expect(desk.root.locator('[data-class="Dot"]')).toContainText('location');

  await desk.button('Share').click();
  const link = await page.getByRole('dialog').getByRole('textbox').inputValue();
  await page.keyboard.press('Escape');
  await desk.button('Bring it back').click();
  await expect(desk.tab('main.ts')).toBeVisible();
  await desk.tab('fish.ts').click();
  await expect(desk.editor).not.toContainText('createCanvas');

  await page.goto(link);
  const copy = new Desk(page, page.locator('[data-desk]'));
  await copy.button('Run').click();
  await expect.poll(() => colourAt(copy, 10, 10, SIZE)).toEqual([0, 0, 255, 255]);

  await page.goto('expo/');
  await page.getByLabel('Or paste links').fill(`Blue ${link}`);
  await page.getByRole('button', { name: 'Add the links' }).click();
  await page.getByRole('button', { name: 'Start the aquariums' }).click();
  await expect.poll(() => colourAt(new Desk(page, page.locator('.exhibit')), 10, 10, SIZE)).toEqual([0, 0, 255, 255]);
});

test('what a sketch gets wrong, or cannot do here, is said in plain words', async ({ page }) => {
  const desk = await openAquarium(page);
  for (const [line, problem, words] of [
    ['elipse(1, 2, 3);', 'misspelt-name', 'ellipse'],
    ['while (true);', 'endless-loop', 'did not end'],
    ['createCanvas(9, 9, WEBGL);', 'p5-no-webgl', 'WebGL'],
    ["print(document.getElementById('speed').value);", 'p5-no-page', 'speed'],
    ['createCapture(VIDEO);', 'p5-no-video', 'camera'],
    ["loadJSON('fish.json');", 'p5-no-network', 'loadJSON'],
    ['image(undefined, 0, 0);', 'p5-no-picture-given', 'undefined'],
    ['quarrel.swim();', 'p5-unknown-name', 'quarrel'],
  ]) {
    await desk.run(`function setup() {\n  createCanvas(100, 100);\n}\nfunction draw() {\n  ${line}\n}`);
    const card = desk.root.locator('.report.is-stopped');
    await expect(card).toHaveAttribute('data-problem', problem);
    await expect(card).toContainText(words);
    await expect(card).toContainText('sketch.js, line 5');
  }
  for (const [source, problem] of [
    ["import { Vector } from 'schooling';\nfunction setup() {}", 'p5-mixed'],
    ['function setUp() {}', 'p5-no-setup'],
  ]) {
    await desk.run(source);
    await expect(desk.root.locator('.report.is-stopped')).toHaveAttribute('data-problem', problem);
  }
  await desk.run('void setup() {\n  size(400, 400);\n}');
  await expect(desk.root.locator('[data-problem="processing-sketch"]')).toBeVisible();

  await desk.write('function setup() { createCanvas(9, 9); }');
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  const lesson = await openExercise(page, 'my-first-fish');
  await lesson.button('Run').click();
  await expect(lesson.root.locator('[data-problem="p5-in-a-lesson"]')).toBeVisible();
  expect(fetched.filter((url) => /sandbox-p5|canvas-replay/.test(url))).toEqual([]);
});

test('a course program has keys, clicks, trails and pictures, and the pictures go where the work goes', async ({
  page,
}) => {
  const size = { width: 800, height: 500 };
  const desk = await openAquarium(page);
  await desk.tab('Pictures').click();
  const add = (name, buffer) =>
    desk.root.getByLabel('Add pictures').setInputFiles({ name, mimeType: 'image/png', buffer });
  await add('nemo.png', await pictureFile(page));
  await expect(desk.root.locator('.pictures li')).toContainText("p.image('nemo.png'");
  await add('notes.png', Buffer.from('No picture'));
  await expect(desk.root.getByText('notes.png is not a picture')).toBeVisible();

  await desk.tab('main.ts').click();
  await desk.run(`import { click, isKeyDown, show, trails, Vector } from 'schooling';
    trails(1);
    let at = new Vector(100, 100);
    show({
      update() { at = click() ?? (isKeyDown('Space') ? new Vector(600, 400) : at); },
      draw(p) { p.image('nemo.png', at.x - 80, at.y - 30, 120, 60); },
    });`);
  const orange = [255, 128, 0, 255];
  await desk.waitForStep(5);
  const before = await desk.step();
  await clickAt(desk, 400, 250, size);
  await expect.poll(() => colourAt(desk, 400, 250, size)).toEqual(orange);
  await page.keyboard.press('Space');
  await expect.poll(() => colourAt(desk, 600, 400, size)).toEqual(orange);
  expect(await colourAt(desk, 100, 100, size)).toEqual(orange);
  await desk.rewindTo(before);
  await expect.poll(() => colourAt(desk, 600, 400, size)).toEqual([0, 0, 0, 0]);

  const share = async () => {
    await desk.button('Share').click();
    const [link, said] = [
      await page.getByRole('dialog').getByRole('textbox').inputValue(),
      await page.getByRole('dialog').innerText(),
    ];
    await page.keyboard.press('Escape');
    return { link, said };
  };
  const small = await share();
  expect(small.said).not.toContain('too large');
  await desk.tab('Pictures').click();
  await add('reef.png', await pictureFile(page, 500));
  await expect(desk.root.locator('.pictures li')).toHaveCount(2);
  expect((await share()).said).toContain('pictures are too large for a link');

  await page.goto(small.link);
  const copy = new Desk(page, page.locator('[data-desk]'));
  await copy.button('Run').click();
  await expect.poll(() => colourAt(copy, 100, 100, size)).toEqual(orange);
});
