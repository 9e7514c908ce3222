import { violationsIn } from './axe.ts';
import { cohesionWith, deskOf, expect, mistakeOf, openExercise, test } from './student.ts';

test('text and maths read without JavaScript', async ({ browser, baseURL }) => {
  const page = await (await browser.newContext({ javaScriptEnabled: false, baseURL })).newPage();
  await page.goto('modules/8/');
  await expect(page.locator('.katex-display').first()).toBeVisible();
  await expect(page.locator('#cohesion')).toContainText('class GatheringFish');
  await page.getByText('The line is an error').click();
  await expect(page.getByText('The code is allowed')).toBeVisible();
});

test('only tanks in view run, and many runs leave one canvas and one worker', async ({ page }) => {
  const cohesion = await openExercise(page, 'cohesion');
  await cohesion.waitForStep(5);
  const workers = () => page.workers().length;
  const before = workers();
  for (let press = 0; press < 20; press++) await cohesion.button('Run').dblclick();
  await cohesion.waitForStep(5);
  await expect(cohesion.root.locator('canvas')).toHaveCount(1);
  await expect.poll(workers).toBe(before);

  const alignment = await deskOf(page, 'alignment');
  await alignment.waitForStep(20);
  const stoppedAt = await cohesion.step();
  await alignment.waitForStep((await alignment.step()) + 30);
  expect(await cohesion.step()).toBe(stoppedAt);
});

test('a browser that translates the page leaves code, names and the console alone', async ({ page }) => {
  const desk = await openExercise(page, 'cohesion');
  await desk.run(cohesionWith("console.log('hello');"));
  await expect(desk.root.locator('.console')).toContainText('hello');
  const translated = (selector) =>
    page.locator(selector).evaluateAll((all) => all.filter((part) => part.translate).map((part) => part.outerHTML));
  expect(await translated('main :is(code, pre, .cm-content, .katex, .console li, .uml)')).toEqual([]);
  expect((await translated('.lesson > p')).length).toBeGreaterThan(10);
});

test('a screen reader is told the result once, and nothing while the fish swim', async ({ page }) => {
  const desk = await openExercise(page, 'cohesion');
  await expect(desk.editor).toHaveAccessibleName(/cohesion\.ts/);
  await expect(desk.tank).toHaveAccessibleName(/Your tank/);
  await desk.waitForStep(10);
  await page.evaluate(() => {
    window.said = [];
    const LIVE = '[aria-live]:not([aria-live="off"]), :is([role="status"], [role="alert"], output):not([aria-live])';
    new MutationObserver((changes) => {
      const regions = changes.map(({ target }) => (target.closest ? target : target.parentElement)?.closest(LIVE));
      for (const region of new Set(regions)) if (region?.textContent) window.said.push(region.textContent);
    }).observe(document.body, { subtree: true, childList: true, characterData: true });
  });
  await desk.waitForStep((await desk.step()) + 60);
  expect(await page.evaluate(() => window.said)).toEqual([]);
  await desk.check('failed');
  await desk.waitForStep((await desk.step()) + 30);
  const said = await page.evaluate(() => window.said);
  expect(said.length).toBeGreaterThan(0);
  expect(said).toEqual([...new Set(said)]);
});

test('tanks wait for a click under reduced motion', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const desk = await openExercise(page, 'cohesion');
  await expect.poll(() => desk.spread()).toBeGreaterThan(0);
  await expect(desk.root).toHaveAttribute('data-state', 'paused');
  await desk.button('Step').click();
  await expect.poll(() => desk.step()).toBe(1);
  await desk.button('Play').click();
  await desk.waitForStep(10);
});

test('Tab passes through an editor, until someone works in it; then Escape lets it out', async ({ page }) => {
  const desk = await openExercise(page, 'cohesion');
  const { keyboard } = page;
  await desk.tab('cohesion.ts').press('Tab');
  await expect(desk.root.getByText('Esc, then Tab')).toBeVisible();
  await keyboard.press('Tab');
  await expect(desk.button('Run')).toBeFocused();
  for (const key of ['Shift+Tab', 'ArrowDown', 'Tab']) await keyboard.press(key);
  await expect(desk.editor).toBeFocused();
  for (const key of ['Escape', 'Tab']) await keyboard.press(key);
  await expect(desk.button('Run')).toBeFocused();
});

test('no shortcut takes the characters that Nordic keyboards type with AltGr or Option', async ({ page }) => {
  const desk = await openExercise(page, 'cohesion');
  const taken = await desk.editor.evaluate((editor) =>
    [...'{}[]\\|$@'].flatMap((key) =>
      [{ ctrlKey: true, altKey: true }, { altKey: true }, { altKey: true, shiftKey: true }]
        .map((held) => new KeyboardEvent('keydown', { key, ...held, bubbles: true, cancelable: true }))
        .filter((event) => !editor.dispatchEvent(event))
        .map(() => key),
    ),
  );
  expect(taken).toEqual([]);
});

test('letters made with dead keys arrive whole', async ({ page, context }) => {
  const desk = await openExercise(page, 'cohesion');
  await desk.write('// ');
  const input = await context.newCDPSession(page);
  for (const [accent, letter] of ['´é', '¨ü', '^^', '~~']) {
    await input.send('Input.imeSetComposition', { text: accent, selectionStart: 1, selectionEnd: 1 });
    await input.send('Input.insertText', { text: letter });
  }
  await expect(desk.editor).toHaveText('// éü^~');
});

test('figures and pseudocode move by mouse and by keyboard', async ({ page }) => {
  await page.goto('modules/7/');
  const figure = page.locator('[data-rule="cohesion"]');
  await figure.scrollIntoViewIfNeeded();
  await expect(figure.locator('astro-island:not([ssr])')).toBeAttached();
  const fish = figure.getByLabel(/^Fish 1/);
  await fish.press('ArrowLeft');
  await expect(figure.locator('output')).toHaveText(/^cohesion = \(0\.3[89]/);
  await fish.dragTo(figure.locator('.board'), { targetPosition: { x: 5, y: 5 }, force: true });
  await expect(fish.locator('.is-ignored')).toBeAttached();

  const desk = await deskOf(page, 'order-the-algorithm');
  const lines = desk.root.locator('[data-line]');
  await desk.root.locator('[data-line="every-step"] .grip').dragTo(lines.first(), { targetPosition: { x: 50, y: 2 } });
  await expect(lines.first()).toContainText('Repeat');
  await desk.button('Move up: For each fish in the tank:').press('Enter');
  await page.keyboard.press('Enter');
  await expect(lines.nth(1)).toContainText('For each fish in the tank');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, deviceScaleFactor: 3 });

  test('nothing is wider than the screen, a tank lets the page scroll, and its pixels are capped', async ({ page }) => {
    const desk = await openExercise(page, 'cohesion');
    await desk.write(mistakeOf('cohesion', 'reversed'));
    await desk.check('failed');
    await desk.button('Run').tap();
    await desk.waitForStep(5);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    const canvas = desk.root.locator('canvas');
    await expect(canvas).toHaveCSS('touch-action', 'auto');
    expect(await canvas.evaluate(({ width, clientWidth }) => Math.round(width / clientWidth))).toBe(2);
  });
});

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing wrong with a lesson in use, ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const desk = await openExercise(page, 'cohesion');
    await desk.write(mistakeOf('cohesion', 'reversed'));
    await desk.check('failed');
    await desk.button('Pause').click();
    await desk.tank.press('ArrowRight');
    await expect(desk.root.locator('.inspector')).toBeVisible();
    expect(await violationsIn(page, '#cohesion')).toEqual([]);
  });
}
