import { listExercises } from '../../src/course/contents.ts';
import { loadExercise } from '../../src/course/exercise.ts';
import { LANGUAGES, prefixOf } from '../../src/course/translation/languages.ts';
import { fragmentFor } from '../../src/work/shared-work.ts';
import { faultsOfStep, revealAll } from './slides.ts';
import { cohesionWith, Desk, expect, openExercise, test } from './student.ts';

// These tests wait for frames, and their tanks stand still.
test.use({ isScreenSlow: false });

const PROJECTOR = { width: 1280, height: 720 };
/** A slide is the same at any size, but for rounding. The second is the projector at 150% zoom. */
const OTHER_SCREENS = { 4: { width: 1024, height: 768 }, 7: { width: 853, height: 480 } };

const MODULES = [...new Set(listExercises().map((exercise) => exercise.module))];

for (const [prefix, module] of LANGUAGES.flatMap((language) => MODULES.map((one) => [prefixOf(language), one]))) {
  test(`every step of /${prefix}modules/${module}/ fits, with no text under 20 px`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.setViewportSize(PROJECTOR);
    await page.goto(`${prefix}modules/${module}/?present`);
    const total = Number((await page.locator('.projector-bar output').innerText()).split('/')[1]);
    expect(total).toBeGreaterThan(15);
    const faults = [];
    for (const screen of [PROJECTOR, OTHER_SCREENS[module] ?? []].flat()) {
      await page.setViewportSize(screen);
      await page.keyboard.press('Home');
      for (let step = 1; step <= total; step++) {
        faults.push(...(await faultsOfStep(page)));
        if (await page.evaluate(revealAll)) faults.push(...(await faultsOfStep(page)));
        expect(await page.evaluate(() => location.hash), faults.join('\n')).toBe(`#step-${step}`);
        await page.keyboard.press('PageDown');
      }
    }
    expect(faults).toEqual([]);
  });
}

test('words keep their figure, the clicker reveals first, and the teacher points, draws and enlarges', async ({
  page,
}) => {
  await page.setViewportSize(PROJECTOR);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto('modules/7/?present#alignment-go-with-the-others');
  const [words, counter] = [page.getByText('The blue arrow is'), page.locator('.projector-bar output')];
  await expect(counter).toBeVisible();
  while (!(await words.isVisible())) await page.keyboard.press('PageDown');
  await expect(page.locator('[data-rule="alignment"] [data-arrow="alignment"]')).toBeVisible();

  await page.keyboard.press('PageDown');
  const [step, answer] = [await counter.innerText(), page.locator('.is-on-show .is-right .option-why')];
  await expect(answer).toBeHidden();
  await page.keyboard.press('PageDown');
  await expect(answer).toBeVisible();
  await expect(counter).toHaveText(step);

  await page.keyboard.press('s');
  await page.mouse.move(900, 300);
  await expect(page.locator('.spotlight')).toHaveCSS('background-image', /at 900px 300px/);
  await page.keyboard.press('p');
  await page.mouse.down();
  await page.mouse.move(1000, 400, { steps: 3 });
  await page.mouse.up();
  const stroke = page.locator('.ink polyline');
  expect((await stroke.boundingBox()).width).toBeGreaterThan(95);
  await page.keyboard.press('PageDown');
  await expect(stroke).toHaveCount(0);
  await page.keyboard.press('PageUp');
  await page.getByRole('button', { name: 'Erase' }).click();
  await expect(stroke).toHaveCount(0);
  await page.keyboard.press('Escape');

  // Type that is made too large for the slide is paged through, and never skipped.
  for (let press = 0; press < 4; press++) await page.keyboard.press('+');
  await expect(page.locator('html')).toHaveCSS('font-size', '30px');
  await expect(page.locator('.is-on-show .option').last()).not.toBeInViewport({ ratio: 1 });
  await page.keyboard.press('PageDown');
  await expect(counter).toHaveText(step);
  await expect(page.locator('.is-on-show .option').last()).toBeInViewport();
});

test('a chosen fish, a failed check and the stepper fit at the same size', async ({ page }) => {
  await page.setViewportSize(PROJECTOR);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const fits = async () => expect(await faultsOfStep(page)).toEqual([]);
  const pickFish = async () => {
    await expect(page.locator('.is-on-show [data-order]')).toBeVisible();
    await page.locator('.is-on-show .tank-water').first().press('Enter');
    const table = page.locator('.is-on-show .inspector-tables');
    await expect(table.getByRole('row', { name: /^cohesion/ })).toBeInViewport({ ratio: 1 });
    expect(await table.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
    await fits();
  };
  await page.goto('modules/8/?present#step-2');
  await pickFish();
  await page.goto('modules/8/?present#mistake=cohesion.reversed');
  const desk = new Desk(page, page.locator('#cohesion'));
  await expect(desk.editor).toContainText('this.position.minus(centre)');
  await pickFish();
  await desk.check('failed');
  await expect(desk.root.locator('[data-finding]')).toBeVisible();
  for (const shown of ['Tank', 'Code', 'Both']) {
    await page.locator('.projector-bar').getByText(shown, { exact: true }).click();
    await fits();
  }
  await desk.button('Step through').first().click();
  await expect(desk.root.locator('.stepped-line[aria-current]')).toBeVisible();
  await fits();
});

test('guide and lesson lead to each other, and a mistake or a link goes into the slide', async ({ page, context }) => {
  await page.goto('modules/8/');
  await page.getByRole('link', { name: 'Teacher’s guide' }).last().click();
  await expect(page.locator('[data-question]').filter({ hasText: 'lone fish' })).toContainText('zero vector');
  const mistake = page.locator('[data-mistake="reversed"]').first();
  await expect(mistake.locator('ins')).toContainText('this.position.minus(centre)');
  await mistake.getByRole('link', { name: 'Project this mistake' }).click();
  const desk = new Desk(page, page.locator('#cohesion'));
  await expect(desk.editor).toContainText('this.position.minus(centre)');
  await desk.waitForStep(3);
  await expect(page.getByRole('link', { name: 'Guide', exact: true })).toHaveAttribute(
    'href',
    /teachers\/8\/#cohesion$/,
  );

  await page.keyboard.press('l');
  await page.locator('[data-mistakes] button').filter({ hasNotText: 'reversed' }).first().click();
  await expect(desk.editor).not.toContainText('this.position.minus(centre)');

  const load = async (link) => {
    await page.getByRole('button', { name: 'Load', exact: true }).click();
    await page.getByLabel('A student’s link').fill(link);
    await page.getByRole('button', { name: 'Load the link' }).click();
  };
  const { start, solution } = loadExercise('vector-minus');
  const link = `https://elsewhere.example/shared/${fragmentFor({ exercise: 'vector-minus', files: { ...start.files, 'vector.ts': `// from a link\n${solution.files['vector.ts']}` } })}`;
  await load(link.slice(0, -20));
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('cut short');
  await page.keyboard.press('Escape');
  await load(link);
  await expect(page).toHaveURL(/modules\/2\/\?present/);
  await expect(page.locator('#vector-minus .cm-content')).toContainText('// from a link');
  await expect(page.locator('#vector-minus')).toHaveAttribute('data-state', 'idle');

  const other = await context.newPage();
  await other.goto('modules/8/?present#step-999');
  await expect(other.locator('.projector-bar output')).toHaveText(/^(\d+) \/ \1$/);
});

test('a teacher steps, reveals, edits a scratch copy, and has notes in a second window', async ({ page }) => {
  await (await openExercise(page, 'cohesion')).write(cohesionWith('// my own work'));
  await page.getByRole('link', { name: 'Project this module' }).click();
  const counter = page.locator('.projector-bar output');
  await expect(counter).toHaveText(/^1 \//);
  await page.keyboard.press('ArrowRight');
  await expect(page).toHaveURL(/#step-2$/);
  await page.getByRole('slider', { name: 'Alignment' }).press('ArrowRight');
  await expect(counter).toHaveText(/^2 \//);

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
  for (const words of ['Listen for a reversed subtraction', 'Load into the slide'])
    await expect(notes.getByText(words)).toBeVisible();
  await expect(notes.locator('main > p').nth(1)).toBeVisible();
  await expect(notes.getByRole('timer')).not.toHaveText('0:00');
  const before = await counter.innerText();
  await notes.getByRole('button', { name: 'Next step' }).click();
  await expect(counter).not.toHaveText(before);
  await page.getByRole('button', { name: 'Full screen' }).click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement?.tagName)).toBe('HTML');

  await expect((await openExercise(page, 'cohesion')).editor).toContainText('// my own work');
});

test('a slide opens at the line that matters, and a stroke stays with its line', async ({ page }) => {
  await page.setViewportSize(PROJECTOR);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const lineWith = (text) => page.locator('.is-on-show .cm-line').filter({ hasText: text });
  const files = loadExercise('vector-times').solution.files;
  await page.goto(`modules/2/?present${fragmentFor({ exercise: 'vector-times', files })}`);
  await expect(lineWith('times(')).toBeInViewport({ ratio: 1 });
  await expect(page.getByText('The ready-made answer').filter({ visible: true })).toHaveCount(0);

  await page.goto('modules/2/?present#step-4');
  const call = lineWith('fish.movedDown(100)');
  await expect(call).toBeInViewport({ ratio: 1 });
  const { x, y } = await call.boundingBox();
  await page.keyboard.press('p');
  await page.mouse.move(x + 20, y + 5);
  await page.mouse.down();
  await page.mouse.move(x + 200, y + 5);
  await page.mouse.up();
  await page.mouse.wheel(0, -60);
  const stroke = page.locator('.ink polyline');
  await expect.poll(async () => (await call.boundingBox()).y - y).toBeGreaterThan(20);
  await expect
    .poll(async () => Math.abs((await stroke.boundingBox()).y - (await call.boundingBox()).y))
    .toBeLessThan(12);
});
