import { listExercises } from '../../src/course/contents.ts';
import { loadExample } from '../../src/course/example.ts';
import { loadExercise } from '../../src/course/exercise.ts';
import { violationsInBothThemes } from './axe.ts';
import { Desk, deskOf, expect, openExercise, solutionOf, test } from './student.ts';

test('a worked example is run, stepped, changed, ticked, kept and reset', async ({ page }) => {
  const { changed, missed } = loadExample('who-is-this');
  await page.goto('modules/1/');
  const example = await new Desk(page, page.locator('[data-example="who-is-this"]')).scrollTo();
  await example.waitForStep(2);
  await example.button('Step through').click();
  const stepper = example.root.locator('[data-stepper]');
  await expect(stepper).toBeVisible();
  await expect(async () => {
    await page.keyboard.press('ArrowRight');
    await expect(stepper.getByRole('status')).toContainText('this.size changes from 40 to 70', { timeout: 100 });
  }).toPass({ intervals: [0] });
  await page.keyboard.press('Escape');

  await example.run(missed['main.ts']);
  await expect(example.root.locator('.feedback')).toContainText('that is not the change yet');
  await expect(example.root).not.toHaveAttribute('data-made');
  await example.run(changed['main.ts'].replace('b.grow', 'b.gorw'));
  await expect(example.root.locator('[data-problem]')).toContainText('grow');
  await example.run(changed['main.ts']);
  await expect(example.root.locator('.feedback')).toContainText('The same method ran twice');

  await page.reload();
  await example.scrollTo();
  await expect(example.editor).toContainText('b.grow(100)');
  await example.button('Reset code').click();
  await expect(example.editor).not.toContainText('b.grow');
  await expect(example.root).toHaveAttribute('data-made');
});

test('an outline is filled in, and a method from a skipped exercise is there for a click', async ({ page }) => {
  await (await openExercise(page, 'vector-class')).write(solutionOf('vector-class'));
  const core = listExercises().filter(({ module, isCore }) => module === 1 && isCore);
  await expect(page.locator('[data-core]')).toHaveCount(core.length);
  const plus = await deskOf(page, 'vector-plus');
  await plus.button('Add the outline to my code').click();
  await plus.check('failed');
  await expect(plus.root.locator('[data-problem="blank"]')).toBeVisible();
  for (const filling of ['other.x', 'this.y', 'other.y']) {
    await plus.root.locator('.blank').first().click();
    await page.keyboard.insertText(filling);
  }
  await plus.check('passed');

  const hungry = await openExercise(page, 'swim-to-the-food');
  await hungry.write(solutionOf('swim-to-the-food'));
  await expect(hungry.root).toContainText('Your class has no minus, times, length, distanceTo yet');
  await hungry.button('Add the ready-made one').click();
  await hungry.check('passed');
  await expect(hungry.root.getByRole('link', { name: /^Next exercise/ })).toHaveAttribute(
    'href',
    /3\/#vector-limited$/,
  );
});

test('an ordering desk fills the window, and a diagram desk has its example', async ({ page }) => {
  const lines = await openExercise(page, 'order-the-algorithm');
  await lines.button('Fill the window').click();
  await expect.poll(() => lines.root.boundingBox()).toEqual({ x: 0, y: 0, ...page.viewportSize() });
  await lines.tab('Example').click();
  await lines.root.getByRole('link', { name: 'Run it in the lesson' }).click();
  await expect(page.locator('[data-example="a-loop-in-a-loop"]')).toBeInViewport();

  const diagram = await openExercise(page, 'two-fish-diagram');
  await diagram.tab('Example').click();
  await expect(diagram.root.locator('.side-pane .uml')).toContainText('Crab');
});

test('the final report is put together from the student’s notes, diagram, code and plots', async ({ page }) => {
  const desk = await openExercise(page, 'your-own-rule');
  await desk.run(loadExercise('your-own-rule').solution.files['guppy.ts']);
  await desk.tab('Order').click();
  await desk.waitForStep(610);
  await desk.button('Keep for my report').click();
  await page.locator('[data-note="my-rule"] textarea').fill('They like <b>light</b>.');
  await page.locator('[data-criterion="plan"]').getByLabel(/^Good/).check();
  await page.getByRole('link', { name: 'Open my report' }).click();

  const section = (title) =>
    page.locator('[data-final-report] section', { has: page.getByRole('heading', { name: title }) });
  await expect(section('My rule')).toContainText('They like <b>light</b>.');
  await expect(section('My classes').locator('.uml')).toContainText('followTheLight');
  await expect(section('The rule in code').locator('.listing')).toHaveText(
    /^\/\/ There is a lamp.*withLength\(strength\);\s*\}\s*$/s,
  );
  await expect(section('How I judge')).toContainText('My plan: Good.');
  await expect(section('All my code').locator('figcaption')).toContainText([
    'fish.ts, unchanged from the course',
    /^guppy/,
  ]);
  await expect(section('My experiment')).toContainText(
    /Run 1\. Love of light: 0\.06\. Mean order from 5 to \d+ s: 0\.\d\d/,
  );
  expect(await violationsInBothThemes(page)).toEqual([]);

  await page.getByRole('button', { name: 'Remove run 1' }).click();
  await expect(page.locator('[data-run]')).toHaveCount(0);
  await page.getByRole('button', { name: /^Bring back/ }).click();
  await expect(page.locator('[data-run]')).toHaveCount(1);
  await section('My prediction').locator('[data-missing] a').click();
  await expect(page.locator('[data-note="project-question"]')).toBeInViewport();
});
