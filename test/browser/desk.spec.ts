import { listExercises } from '../../src/course/contents.ts';
import { LANGUAGES, prefixOf } from '../../src/course/translation/languages.ts';
import { Desk, expect, mistakeOf, openExercise, solutionOf, test } from './student.ts';

/** Wholly in the window, and with nothing on top of its middle. */
async function expectInView(...parts) {
  for (const part of parts) {
    await expect(part).toBeInViewport({ ratio: 0.99 });
    const isOnTop = () =>
      part.evaluate((element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
      });
    await expect.poll(isOnTop, String(part)).toBe(true);
  }
}

test('at 600 px, the task, the marked line, the case, the verdict and the buttons are in view together', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1366, height: 600 });
  await page.goto('modules/8/#cohesion');
  const desk = new Desk(page, page.locator('[data-exercise="cohesion"]'));
  const part = (selector) => desk.root.locator(selector);
  const always = [part('[data-task]'), part('[data-task] .katex-display'), desk.button('Run'), desk.button('Check')];
  await expectInView(desk.tank, ...always);
  await desk.write(mistakeOf('cohesion', 'reversed'));
  await desk.check('failed');
  const result = [part('[data-finding]'), part('.line-error'), part('.case-picture'), part('[data-verdict="failed"]')];
  await expectInView(...result, ...always);
  await page.setViewportSize({ width: 1024, height: 600 });
  await desk.check('failed');
  await expectInView(...result, ...always);

  await desk.tab('Example').click();
  await expect(part('.side-pane .listing')).toContainText('sameDepth(neighbours');
  await desk.button('Fill the window').click();
  await expect.poll(() => desk.root.boundingBox()).toEqual({ x: 0, y: 0, width: 1024, height: 600 });
  await desk.write(solutionOf('cohesion'));
  await desk.check('passed');
  await desk.root.getByRole('link', { name: 'Next exercise: Write separation' }).click();
  await expectInView(page.locator('#separation [data-task]'));

  await page.goto('lab/');
  await expectInView(page.locator('.lab-card'));
});

test('every task and every example’s text fits beside its desk at 600 px', async ({ browser, baseURL }) => {
  const page = await browser.newPage({ baseURL, javaScriptEnabled: false, viewport: { width: 1366, height: 600 } });
  const lessons = [...new Set(listExercises().map(({ module }) => `modules/${module}/`))];
  for (const path of LANGUAGES.flatMap((language) => lessons.map((lesson) => prefixOf(language) + lesson))) {
    await page.goto(path);
    const tooLarge = await page
      .locator('.exercise-task, .task-formula')
      .evaluateAll((tasks) =>
        tasks
          .filter((one) => one.scrollHeight > one.clientHeight + 4 || one.scrollWidth > one.clientWidth)
          .map((one) => one.closest('section').id),
      );
    expect.soft(tooLarge, path).toEqual([]);
  }
  await page.close();
});

test('on a phone the result comes into view, and a wrapped line keeps its indentation', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 700 });
  const desk = await openExercise(page, 'cohesion');
  await desk.write(mistakeOf('cohesion', 'reversed'));
  await desk.check('failed');
  await expectInView(desk.root.locator('.verdict'), desk.root.locator('[data-finding]'));
  const lefts = await desk.root.locator('.line-error').evaluate((line) => {
    const range = document.createRange();
    range.setStartBefore(line.querySelector('.code-keyword'));
    range.setEndAfter(line.lastChild);
    const rows = Map.groupBy(range.getClientRects(), ({ top }) => Math.round(top));
    return [...rows.values()].map((pieces) => Math.min(...pieces.map(({ left }) => left)));
  });
  expect(lefts.length).toBeGreaterThan(1);
  expect(Math.min(...lefts.slice(1))).toBeGreaterThan(lefts[0]);
});

test('the inspector draws the rules at one scale, with no label over the fish, and the rest on request', async ({
  page,
}) => {
  const desk = await openExercise(page, 'own-school');
  await desk.waitForStep(90);
  await desk.button('Pause').click();
  await desk.tank.press('ArrowRight');
  const overlay = desk.root.locator('.overlay');
  await expect(overlay.locator('[data-arrow="alignment"]')).toBeAttached();
  await expect(overlay.locator('[data-arrow^="steer"], [data-arrow^="limit"]')).toHaveCount(0);
  const scale = await overlay.locator('.overlay-scale').textContent();
  await desk.root.getByLabel('All arrows').check();
  await expect(overlay.locator('[data-arrow="limitSpeed"]')).toBeAttached();
  for (const step of [80, 50, 20]) {
    await desk.rewindTo(step);
    await expect(overlay.locator('.overlay-scale')).toHaveText(scale);
    const covering = await overlay.evaluate((svg) => {
      const { x, y, width, height } = svg.querySelector('.overlay-ring').getBoundingClientRect();
      const covers = ({ left, right, top, bottom }) =>
        left < x + width * 0.8 && right > x + width * 0.2 && top < y + height * 0.8 && bottom > y + height * 0.2;
      return [...svg.querySelectorAll('.mark-label')].filter((label) => covers(label.getBoundingClientRect())).length;
    });
    expect(covering).toBe(0);
  }
});

// One `:has()` with a bare `> *` under it is enough to make a browser restyle the whole lesson at every key.
test('typing a line restyles the desk at most, and not the lesson round it', async ({ page, browser }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const desk = await openExercise(page, 'cohesion');
  await desk.editor.click();
  await browser.startTracing(page, { categories: ['devtools.timeline'] });
  await page.keyboard.type('\n// one\n');
  const { traceEvents } = JSON.parse(String(await browser.stopTracing()));
  const restyled = traceEvents.flatMap(({ name, args }) => (name === 'UpdateLayoutTree' && args.elementCount) || []);
  expect(restyled.length).toBeGreaterThan(0);
  expect(Math.max(...restyled)).toBeLessThan(await desk.root.locator('*').count());
});
