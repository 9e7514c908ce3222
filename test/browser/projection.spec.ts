import { listExercises } from '../../src/course/contents.ts';
import { cohesionWith, Desk, expect, openExercise, test } from './student.ts';

// These tests wait for frames, and their tanks stand still.
test.use({ isScreenSlow: false });

const SCREENS = [
  [1024, 768],
  [1280, 720],
];
/** It has the shape of 1280 × 720, and a step scales with the screen, so one module is enough. */
const FULL_HD = { screen: [1920, 1080], module: 8 };
/** In hundredths of the screen's height. 2 is 14 px at 720. */
const SMALLEST_TYPE = 1.9;

/** Runs in the page: waits for the step to load and settle, and lists what is wrong with it. */
async function faultsOfStep(smallestType) {
  const lesson = document.querySelector('.lesson');
  const frame = () => new Promise(requestAnimationFrame);
  const seen = (selector) =>
    [...lesson.querySelectorAll(`.is-on-show ${selector}`)].filter((element) => element.checkVisibility());
  const isLoading = () =>
    seen('astro-island[ssr] > *').length + seen('.code-placeholder').length + seen('.desk:empty').length > 0;
  while (isLoading()) await frame();
  for (let wait = 0; wait < 3; wait++) await frame();

  const stage = lesson.getBoundingClientRect();
  const isInside = (element) => {
    const { top, bottom, left, right } = element.getBoundingClientRect();
    return top >= stage.top - 1 && bottom <= stage.bottom + 1 && left >= -1 && right <= stage.right + 1;
  };
  const type = (100 * Number.parseFloat(document.documentElement.style.fontSize)) / innerHeight;
  const parts = [
    ...lesson.querySelectorAll(':scope > .is-on-show'),
    ...seen('.actions .button'),
    ...seen(':is(.sketch, .uml-box, .katex-html)'),
  ];
  return [
    ...parts.filter((part) => !isInside(part)).map((part) => `cut off: ${part.className || part.tagName}`),
    ...(type < smallestType ? [`type is ${type.toFixed(2)}`] : []),
    ...(lesson.dataset.part === 'desk' && seen('.actions .button').length === 0 ? ['no Run or Check'] : []),
  ].map((fault) => `${location.hash} at ${innerWidth}: ${fault}`);
}

for (const module of new Set(listExercises().map((exercise) => exercise.module))) {
  test(`no step of module ${module} is cut off on any projector`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.goto(`modules/${module}/?present`);
    const total = Number((await page.locator('.projector-bar output').innerText()).split('/')[1]);
    expect(total).toBeGreaterThan(15);
    const faults = [];
    for (const [width, height] of module === FULL_HD.module ? [...SCREENS, FULL_HD.screen] : SCREENS) {
      await page.setViewportSize({ width, height });
      await page.keyboard.press('Home');
      for (let step = 0; step < total; step++) {
        // Revealed is when a step is at its largest.
        await page.evaluate(() =>
          [...document.querySelectorAll('.is-on-show.predict > .button:not([hidden])')].map((button) => button.click()),
        );
        faults.push(...(await page.evaluate(faultsOfStep, SMALLEST_TYPE)));
        await page.keyboard.press('PageDown');
      }
    }
    expect(faults).toEqual([]);
  });
}

test('a teacher steps, reveals, edits a scratch copy, and has notes in a second window', async ({ page }) => {
  await (await openExercise(page, 'cohesion')).write(cohesionWith('// my own work'));
  await page.getByRole('link', { name: 'Project this module' }).click();
  const counter = page.locator('.projector-bar output');
  await expect(counter).toHaveText(/^1 \//);
  await page.keyboard.press('ArrowRight');
  await expect(page).toHaveURL(/#step-2$/);
  await page.getByRole('slider', { name: 'Alignment' }).press('ArrowRight');
  await expect(counter).toHaveText(/^2 \//);
  await expect(page.locator('.is-on-show [data-order]')).toBeVisible();
  await page.locator('.is-on-show .tank-water').press('Enter');
  await expect(page.locator('.inspector')).toBeInViewport({ ratio: 1 });

  await page.getByRole('button', { name: 'Overview' }).click();
  await page.getByRole('link', { name: /sum is \(0, 0\)/ }).click();
  await page.getByText('The line is an error').click();
  await expect(page.getByText('The code is allowed')).toBeHidden();
  await page.getByRole('button', { name: 'Reveal' }).click();
  for (const text of ['The code is allowed', 'this line drops it']) await expect(page.getByText(text)).toBeVisible();

  await page.goto('modules/8/?present#cohesion');
  await expect(page.locator('.is-on-show #cohesion')).toBeVisible();
  await page.keyboard.press('PageDown');
  const desk = new Desk(page, page.locator('#cohesion'));
  await expect(desk.editor).toContainText('Your code goes here');
  await expect(desk.editor).not.toContainText('my own work');
  await desk.write(cohesionWith('// on the board'));
  for (const [shown, hidden] of [
    ['Code', desk.tank],
    ['Tank', desk.editor],
  ]) {
    await page.getByRole('button', { name: shown, exact: true }).click();
    await expect(hidden).toBeHidden();
    await expect(desk.button('Run')).toBeInViewport({ ratio: 1 });
  }

  const opening = page.waitForEvent('popup');
  await page.getByRole('button', { name: 'Notes' }).click();
  const notes = await opening;
  await expect(notes.getByText('Expect the subtraction to be reversed')).toBeVisible();
  await expect(notes.getByRole('timer')).not.toHaveText('0:00');
  const before = await counter.innerText();
  await notes.getByRole('button', { name: 'Next step' }).click();
  await expect(counter).not.toHaveText(before);
  await page.getByRole('button', { name: 'Full screen' }).click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement?.tagName)).toBe('HTML');

  await expect((await openExercise(page, 'cohesion')).editor).toContainText('// my own work');
});
