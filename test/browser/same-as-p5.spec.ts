import fc from 'fast-check';
import { expect, openExercise, test } from './student.ts';

const STYLES = [
  ...[
    'noFill()',
    'noStroke()',
    "fill('orange')",
    'fill(0, 200, 90, 120)',
    'stroke(255, 0, 0)',
    'strokeWeight(3)',
    'strokeWeight(0)',
    'fill(300, 90)',
    "stroke('hsl(200, 80%, 50%)')",
    'scale(-1, 0.5)',
    'textSize(22)',
  ],
  ...['textAlign(p.CENTER)', 'textAlign(p.RIGHT)', 'textAlign(p.LEFT, p.TOP)', 'textAlign(p.CENTER, p.CENTER)'],
  ...[
    'textAlign(p.RIGHT, p.BOTTOM)',
    'rectMode(p.CENTER)',
    'rotate(0.5)',
    'scale(0.75)',
    "push(); p.stroke('lime'); p.textSize(9); p.pop()",
  ],
];
const MARKS = [
  ...['text("fish", 0, 0)', 'text("one\\ntwo\\tø", 0, 0)', 'text(0.1 + 0.25, 0, 0)', 'rect(0, 0, 30, 20, 4)'],
  ...['arc(0, 0, 30, 30, 0, 4, p.PIE)', 'point(0, 0)', 'line(0, 0, 20, 30)'],
  ...[
    'circle(0, 0, 30)',
    'ellipse(0, 0, -30, 12)',
    'ellipse(0, 0, 9)',
    'rect(0, 0, 30, -20)',
    'rect(0, 0, 25)',
    'square(0, 0, 20)',
  ],
  ...['triangle(0, 0, 30, 5, 9, 25)', 'quad(0, 0, 30, 25, 30, 0, 0, 25)', 'bezier(0, 0, 30, 0, 0, 30, 30, 30)'],
  ...['', 'p.CLOSE'].flatMap((mode) =>
    ['vertex', 'bezierVertex', 'splineVertex'].flatMap((first) =>
      ['vertex', 'bezierVertex'].map(
        (kind) =>
          `beginShape(); p.${first}(0, 0); p.${kind}(30, 0); p.${kind}(30, 30); p.${kind}(-20, 25); p.endShape(${mode})`,
      ),
    ),
  ),
];
const [COLUMNS, CELL] = [16, 100];

test('drawing calls in any order paint what the whole of p5 paints', async ({ page }) => {
  const sequence = fc.tuple(
    fc.array(fc.constantFrom(...STYLES), { maxLength: 5 }),
    fc.constantFrom(...MARKS.slice(0, 3), ...MARKS),
  );
  const cells = [
    [[], MARKS[0]],
    ...STYLES.map((style) => [[style], MARKS[1]]),
    ...MARKS.map((mark) => [["stroke('red')", 'strokeWeight(4)'], mark]),
    ...fc.sample(sequence, { seed: 11, numRuns: 120 }),
  ].map(([styles, mark]) => [...styles, mark].map((call) => `p.${call};`).join(' '));
  const place = (index) => [index % COLUMNS, Math.floor(index / COLUMNS)].map((cell) => (cell + 0.5) * CELL);
  const drawing = cells.map((calls, index) => `p.push(); p.translate(${place(index)}); ${calls} p.pop();`).join('\n');
  const size = { width: COLUMNS * CELL, height: Math.ceil(cells.length / COLUMNS) * CELL };

  const desk = await openExercise(page, 'cohesion');
  await desk.tab('main.ts').click();
  await desk.run(`import { show } from 'schooling';\nshow({ ...${JSON.stringify(size)}, draw(p) {\n${drawing}\n} });`);
  // At the drawing's own size, so that no pixel is scaled.
  await desk.root.locator('.tank').evaluate((tank, { width, height }) => {
    tank.style.cssText = `position: fixed; top: 0; left: 0; width: ${width}px; height: ${height}px`;
  }, size);
  await expect(desk.root.locator('canvas')).toHaveAttribute('width', String(size.width));
  await desk.waitForStep((await desk.step()) + 5);
  // p5 is fetched for the first text, which is in the first cell.
  const hasText = (canvas) => canvas.getContext('2d').getImageData(0, 0, 100, 100).data.some(Boolean);
  await expect.poll(() => desk.root.locator('canvas').evaluate(hasText)).toBe(true);
  const pixelsOf = (canvas) => canvas.toDataURL();
  const ours = await desk.root.locator('canvas').evaluate(pixelsOf);

  await page.goto('about:blank');
  // p5 would ask another host for translations.
  await page.evaluate(() => void Object.assign(window, { fetch: async () => Response.json({}) }));
  await page.addScriptTag({ path: 'node_modules/p5/lib/p5.min.js' });
  const differing = await page.evaluate(
    async ({ ours, drawing, size, cell, cells }) => {
      const p = await new Promise((resolve) => new p5((made) => Object.assign(made, { setup: () => resolve(made) })));
      p.createCanvas(size.width, size.height);
      // The course's pen starts in a light ink, and with larger text. As in any sketch, `stroke` has not been called.
      p.fill('#e8f4f8');
      p.stroke('#e8f4f8');
      p._renderer.states.strokeSet = false;
      p.textSize(14);
      new Function('p', drawing)(p);
      const other = new OffscreenCanvas(size.width, size.height).getContext('2d');
      const image = Object.assign(new Image(), { src: ours });
      await image.decode();
      other.drawImage(image, 0, 0);
      const columns = size.width / cell;
      return cells.filter((_calls, index) => {
        const [a, b] = [other, p.drawingContext].map(
          (context) =>
            context.getImageData((index % columns) * cell, Math.floor(index / columns) * cell, cell, cell).data,
        );
        return a.some((value, at) => Math.abs(value * a[at | 3] - b[at] * b[at | 3]) > 255 * 16);
      });
    },
    { ours, drawing, size, cell: CELL, cells },
  );
  expect(differing).toEqual([]);
});

test('the library’s fish, held as one call, paints what its calls paint one by one', async ({ page }) => {
  const desk = await openExercise(page, 'cohesion');
  await desk.tab('main.ts').click();
  const pictures = [];
  // A copy of the pen is not the pen, so the fish is drawn on it call by call.
  for (const pen of ['p', '{ ...p }']) {
    await desk.run(`import { Aquarium, Flock, show } from 'schooling';
      const water = new Aquarium();
      water.add(new Flock({ count: 30, size: 60 }));
      water.add(new Flock({ count: 5, role: 'hunter' }));
      water.add(new Flock({ count: 100 }));
      water.add(new Flock({ count: 2, size: 300, colour: 'rgba(255, 200, 0, 0.5)' }));
      show({ draw(p) { p.stroke('red'); water.draw(${pen}); p.circle(50, 50, 40); console.log('${pen}'); } });`);
    await desk.tab('Console').click();
    await expect(desk.root.locator('.console')).toContainText(pen);
    await desk.waitForStep((await desk.step()) + 5);
    const pixelsOf = (canvas) => [...canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data];
    pictures.push(await desk.root.locator('canvas').evaluate(pixelsOf));
  }
  const [one, other] = pictures;
  expect(one.filter(Boolean).length).toBeGreaterThan(5000);
  const gaps = one.map((value, at) => Math.abs(value * one[at | 3] - other[at] * other[at | 3]) / 255);
  // A kept tail is off by a hair, and a tiny eye is a square. That may shade a pixel on an edge, and never more.
  expect(gaps.filter((gap) => gap > 64).length).toBe(0);
  expect(gaps.filter((gap) => gap > 16).length).toBeLessThan(one.filter(Boolean).length / 500);
});
