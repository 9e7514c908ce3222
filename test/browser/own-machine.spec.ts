import { cohesionWith, expect, openExercise, solutionOf, test } from './student.ts';

test.use({ hasEditorHelp: true });

test('Ctrl+S says that the work is saved, and on the projector that it is not kept', async ({ page }) => {
  const desk = await openExercise(page, 'cohesion');
  await desk.write(cohesionWith('// mine'));
  await page.evaluate(() => addEventListener('keydown', (event) => Object.assign(window, { last: event })));
  await page.keyboard.press('ControlOrMeta+s');
  await expect(page.getByText('Your work is saved in this browser. Every change')).toBeInViewport();
  expect(await page.evaluate(() => window.last.defaultPrevented)).toBe(true);
  await expect(desk.editor).toBeFocused();
  await page.goto('modules/8/?present');
  await page.keyboard.press('ControlOrMeta+s');
  await expect(page.getByText('kept only until you close this tab')).toBeVisible();
});

test('Enter makes a new line after a whole name, and completes half of one', async ({ page }) => {
  const desk = await openExercise(page, 'cohesion');
  const list = desk.root.locator('.cm-tooltip-autocomplete');
  for (const [typed, keys, lines] of [
    ['total', [], ['total', '']],
    ['this', [], ['this', '']],
    ['totalL', [], ['totalLength']],
    ['total', ['ArrowDown'], ['totalLength']],
  ]) {
    await desk.write('let total = 0, totalLength = 0, thisFish = 0;\n');
    await page.keyboard.type(typed);
    await expect(list).toBeVisible({ timeout: 60_000 });
    // CodeMirror ignores keys for a moment after the list has opened.
    await page.waitForTimeout(300);
    for (const key of [...keys, 'Enter']) await page.keyboard.press(key);
    await expect(desk.editor.locator('.cm-line')).toHaveText([/^let/, ...lines]);
  }
});

test('what is typed before the editor’s help has arrived is completed when it does', async ({ page }) => {
  const typed = Promise.withResolvers();
  await page.route('**/_astro/assistance.*.js', (route) => typed.promise.then(() => route.continue()));
  const asked = page.waitForRequest('**/_astro/assistance.*.js');
  const desk = await openExercise(page, 'cohesion');
  await desk.write('let totalLength = 0;\n');
  await page.keyboard.type('tot');
  await asked;
  typed.resolve();
  await expect(desk.root.locator('.cm-tooltip-autocomplete')).toContainText('totalLength', { timeout: 60_000 });
});

/** As Chrome and Edge do it: every text node that may be translated, now or later, is swapped for two nested fonts. */
function translatePage() {
  const swap = () => {
    const walker = document.createTreeWalker(document.querySelector('main'), NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts) {
      if (!text.data.trim() || !text.parentElement.translate || text.parentElement.closest('font, script, style'))
        continue;
      const outer = document.createElement('font');
      outer.appendChild(document.createElement('font')).textContent = `«${text.data}»`;
      text.replaceWith(outer);
    }
  };
  swap();
  setInterval(swap, 200);
}

test('a translated page goes on counting, and keeps no old words', async ({ page }) => {
  const desk = await openExercise(page, 'cohesion');
  await desk.check('failed');
  // The counter asks to be left alone, and must count also if it is not.
  await expect(desk.root.locator('[data-step]')).toHaveAttribute('translate', 'no');
  await desk.root.locator('[data-step]').evaluate((counter) => counter.removeAttribute('translate'));
  await page.evaluate(translatePage);
  await desk.write(solutionOf('cohesion'));
  await desk.button('«Check»').click();
  await expect(desk.root.locator('.report > header strong')).toHaveText(/^«All checks[^«]*»$/);
  await expect(desk.root.locator('.verdict')).toHaveText(/^«That is [^«]*»(«[^«]*»)*$/);
  await expect(desk.root.locator('.verdict')).not.toContainText('zero');
  await desk.waitForStep(40);
  await desk.rewindTo(30);
  await expect(desk.root.locator('[data-step] > span').first()).toHaveText('«step 30»');
});

for (const language of ['C', 'en-US@posix', '']) {
  test(`the lab starts where the language is "${language}"`, async ({ page }) => {
    await page.addInitScript((value) => Object.defineProperty(Navigator.prototype, 'language', { value }), language);
    await page.goto('lab/');
    await expect(page.locator('[data-lab]')).toHaveAttribute('data-state', 'running');
    await expect(page.locator('.band-plot canvas').first()).toBeVisible();
  });
}

test.describe('with two fingers', () => {
  test.use({ hasTouch: true, reducedMotion: 'reduce' });

  for (const [path, water] of [
    ['lab/', '.lab-tank .tank-water'],
    ['big-school/', '.big-water'],
  ]) {
    test(`${path} zooms the water, and not the page`, async ({ page, context }) => {
      await page.goto(path);
      await expect(page.locator('[data-state="paused"]')).toBeVisible();
      const tank = page.locator(water);
      const [before, label, box] = [
        await tank.screenshot(),
        await tank.getAttribute('aria-label'),
        await tank.boundingBox(),
      ];
      const touch = await context.newCDPSession(page);
      const fingers = (gap) =>
        [-gap, gap].map((by, id) => ({ id, x: box.x + box.width / 2, y: box.y + box.height / 2 + by }));
      await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: fingers(30) });
      for (const gap of [40, 60, 90, 120])
        await touch.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: fingers(gap) });
      await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
      await expect.poll(async () => (await tank.screenshot()).equals(before)).toBe(false);
      if (path === 'lab/') await expect(page.locator('.lab-zoom .lab-word-button')).toBeVisible();
      // The lab's label has its count of fish: a pinch is no click.
      await expect(tank).toHaveAttribute('aria-label', label);
      expect(await page.evaluate(() => [visualViewport.scale, scrollY])).toEqual([1, 0]);
    });
  }
});
