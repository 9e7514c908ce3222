import { violationsInBothThemes } from './axe.ts';
import { expect, test } from './student.ts';

test.use({ viewport: { width: 800, height: 600 }, reducedMotion: 'reduce' });

const button = (page, name) => page.getByRole('button', { name, exact: true });
const stepOf = async (page) => Number(await page.locator('.big-readings').getAttribute('data-step'));

async function openSea(page, engine = 'kernel') {
  await page.goto('big-school/');
  await expect(page.locator('.big-school')).toHaveAttribute('data-state', 'paused');
  await expect(page.locator('.big-school')).toHaveAttribute('data-engine', engine);
}

async function chooseCount(page, label) {
  await button(page, 'Step').click();
  await expect.poll(() => stepOf(page)).toBe(13);
  await page.getByRole('combobox', { name: 'Fish' }).selectOption({ label });
  await expect.poll(() => stepOf(page)).toBe(12);
}

/** The share of a patch of the screen that is brighter than the water. */
async function fishShare(page, clip = { x: 300, y: 200, width: 200, height: 150 }) {
  const picture = (await page.screenshot({ clip })).toString('base64');
  return page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.fromBase64(base64)]));
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    return data.filter((value, index) => index % 4 === 1 && value > 100).length / (data.length / 4);
  }, picture);
}

async function expectAccessible(page) {
  expect(await violationsInBothThemes(page)).toEqual([]);
}

test('the big school waits under reduced motion, plays, shows its times, and parts round the pointer', async ({
  page,
}) => {
  await openSea(page);
  await chooseCount(page, '5,000');
  const patch = { x: 380, y: 260, width: 40, height: 40 };
  await expect.poll(() => fishShare(page)).toBeGreaterThan(0.01);
  await page.getByLabel('The pointer').selectOption('lures');
  await button(page, 'Play').click();
  await page.mouse.move(400, 280);
  await expect.poll(() => fishShare(page, patch)).toBeGreaterThan(0.2);
  await page.getByLabel('The pointer').selectOption('scares');
  await expect.poll(() => fishShare(page, patch)).toBeLessThan(0.05);
  for (const name of ['step', 'draw', 'rate'])
    await expect(page.locator(`[data-reading="${name}"] dd`)).toHaveText(/^\d/);
});

test('200,000 fish are stepped and drawn, and come back after the graphics card is lost', async ({ page }) => {
  await openSea(page);
  await chooseCount(page, '200,000');
  await expect.poll(() => fishShare(page)).toBeGreaterThan(0.1);
  await page.locator('canvas').evaluate(async (canvas) => {
    const card = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    const next = (type) => new Promise((resolve) => canvas.addEventListener(type, () => setTimeout(resolve)));
    await Promise.all([next('webglcontextlost'), card.loseContext()]);
    await Promise.all([next('webglcontextrestored'), card.restoreContext()]);
  });
  await expect.poll(() => fishShare(page)).toBeGreaterThan(0.1);
});

test('it fits a phone, zooms by keyboard, and passes axe', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await openSea(page);
  await chooseCount(page, '2,000');
  const water = page.getByRole('application');
  const view = () => page.screenshot({ clip: { x: 20, y: 200, width: 300, height: 200 } });
  const wide = await view();
  await water.press('+');
  await expect.poll(async () => wide.equals(await view())).toBe(false);
  await expect(water).toHaveCSS('touch-action', 'pan-y');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await expectAccessible(page);
});

test('without WebGL2 it runs on the library, and says so', async ({ page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind === 'webgl2' ? null : getContext.call(this, kind, ...rest);
    };
  });
  await openSea(page, 'library');
  await expect(page.getByText('This browser has no WebGL2')).toBeVisible();
  await chooseCount(page, '2,000');
  await expect.poll(() => fishShare(page)).toBeGreaterThan(0.01);
});

test('without SIMD it runs on the library, and says so', async ({ page, context }) => {
  await context.route('**/worker-*.js', async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `WebAssembly.validate = () => false;${await response.text()}` });
  });
  await openSea(page, 'library');
  await expect(page.getByText('This browser has no WebAssembly SIMD')).toBeVisible();
  await chooseCount(page, '2,000');
  await expect.poll(() => fishShare(page)).toBeGreaterThan(0.01);
});

test('a worker that cannot be fetched is reported', async ({ page, context }) => {
  await context.route('**/worker-*.js', (route) => route.abort());
  await page.goto('big-school/');
  await expect(page.getByText('The big school could not run')).toBeVisible();
});

test('module 10 times its race in the page, shows what small cells miss, and passes axe', async ({ page }) => {
  await page.goto('modules/10/');
  const reach = async (figure) => {
    await figure.scrollIntoViewIfNeeded();
    await expect(page.locator('astro-island:not([ssr])', { has: figure })).toBeAttached();
  };
  await reach(page.locator('.race'));
  await button(page, 'Start the race').click();
  await expect(page.locator('.race [role="status"]')).toContainText(/The kernel can move about [\d,]+/, {
    timeout: 90_000,
  });
  await expect(page.locator('.race-lane')).toHaveText(Array(12).fill(/\d m?s$/));

  const figure = page.locator('.board', { hasText: 'Drag the yellow fish' });
  await reach(figure);
  for (const [size, missed] of [
    ['30', /[1-9]\d* missed/],
    ['60', / 0 missed/],
  ]) {
    await figure.getByLabel('Cell size, as a number').fill(size);
    await page.keyboard.press('Enter');
    await expect(figure.locator('output')).toHaveText(missed);
  }
  await expectAccessible(page);
});
