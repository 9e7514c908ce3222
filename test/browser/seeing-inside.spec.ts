import { cohesionWith, expect, openExercise, savedBy, solutionOf, test } from './student.ts';

test('a fourth rule gets an arrow and a place in the diagram, and rewinding shows the same numbers', async ({
  page,
}) => {
  const desk = await openExercise(page, 'own-school');
  await desk.tab('Diagram').click();
  const box = desk.root.locator('[data-class="MyFish"]');
  await expect(box).toContainText('steer');
  await desk.write(solutionOf('own-school').replaceAll('keepDepth', 'søgDybde'));
  await expect(box).toContainText('+ søgDybde(): Vector');
  await expect(box).toContainText('− favouriteDepth: number');
  expect(String((await savedBy(desk.button('Save as SVG'))).buffer)).toMatch(/^<svg[^>]*xmlns=.*<desc>.*søgDybde/s);

  await desk.button('Run').click();
  await desk.waitForStep(30);
  await desk.button('Pause').click();
  await desk.tank.press('ArrowRight');
  const arrow = desk.root.locator('.overlay [data-arrow="søgDybde"]');
  await expect(arrow).toBeAttached();
  await expect(desk.root.locator('.steering-sum [data-arrow="søgDybde"]')).toBeAttached();
  await arrow.dispatchEvent('pointerenter');
  await expect(desk.root.locator('.line-method').first()).toContainText('søgDybde()');
  await arrow.dispatchEvent('pointerleave');
  await desk.root.getByTitle('GatheringFish.cohesion').focus();
  await expect(desk.root.locator('.line-method').first()).toContainText('cohesion(neighbours');

  const numbers = () => desk.root.locator('.inspector').innerText();
  const [step, firstTime] = [await desk.step(), await numbers()];
  expect(firstTime).toMatch(/søgDybde\s+\(0, -?\d.*favouriteDepth\s+\d/s);
  await desk.button('Play').click();
  await desk.waitForStep(step + 300);
  await desk.button('Pause').click();
  expect(await numbers()).not.toBe(firstTime);
  await desk.rewindTo(step);
  expect(await numbers()).toBe(firstTime);
  await desk.button('Step back').click();
  expect(await desk.step()).toBe(step - 1);
  await desk.button('Step').click();
  expect(await numbers()).toBe(firstTime);

  await desk.button('Run').click();
  await expect.poll(() => desk.step()).toBeGreaterThan(step);
  await desk.rewindTo(step);
  expect(await numbers()).toBe(firstTime);
  await desk.tab('Order').click();
  await expect(desk.root.getByRole('img', { name: /In this run.*In previous run/ })).toBeVisible();
});

test('a click selects a fish, and a slider moved while paused shows in its cone', async ({ page }) => {
  await page.goto('modules/7/');
  const sketch = page.locator('[data-sketch="what-a-fish-sees"]');
  await sketch.scrollIntoViewIfNeeded();
  await expect(sketch.locator('[data-order]')).toBeVisible();
  await sketch.getByRole('button', { name: 'Pause' }).click();
  const tank = sketch.locator('.tank-water');
  await tank.press('ArrowRight');
  const name = await sketch.locator('.inspector strong').innerText();
  const ring = await sketch.locator('.overlay-ring').boundingBox();
  await tank.press('Escape');
  await page.mouse.click(ring.x + ring.width / 2, ring.y + ring.height / 2);
  await expect(sketch.locator('.inspector strong')).toHaveText(name);
  const radius = async () => Number(await sketch.locator('.zone.ink-quiet').getAttribute('r'));
  const before = await radius();
  await sketch.getByRole('slider', { name: 'Sight', exact: true }).fill('120');
  await expect.poll(radius).toBeCloseTo(2 * before);
});

test.extend({ hasEditorHelp: true })(
  'the editor knows the types, and fetches them only when used',
  async ({ page }) => {
    const fetched = [];
    page.on('worker', (worker) => fetched.push(worker.url()));
    const desk = await openExercise(page, 'cohesion');
    await desk.waitForStep(70);
    expect(fetched.filter((url) => url.startsWith('http'))).toEqual([]);

    await desk.editor.getByText('// Your code goes here.').click();
    await page.keyboard.press('End');
    await page.keyboard.type('\nconst   a=this.position.dist');
    await expect(page.getByRole('option', { name: 'distanceTo' })).toBeVisible({ timeout: 60_000 });
    await expect(page.locator('.cm-completionInfo')).toContainText('How far it is');
    await page.getByRole('option', { name: 'distanceTo' }).click();
    await page.keyboard.type('(');
    await expect(page.locator('.cm-tooltip b')).toHaveText('other: Vector');
    await page.keyboard.type('velocity)');
    await expect(desk.root.locator('.cm-lintRange')).toHaveText('velocity');
    await expect(async () => {
      await page.mouse.move(0, 0);
      await desk.root.locator('.cm-lintRange').hover();
      await page.locator('.cm-diagnosticAction').click({ timeout: 3000 });
    }).toPass();
    await desk.button('Format').click();
    await expect(desk.editor).toContainText('const a = this.position.distanceTo(this.velocity);');
  },
);

test('typing and Run do not wait for the language service', async ({ page, context }) => {
  await context.route(/_astro\/worker-/, () => {});
  const desk = await openExercise(page, 'cohesion');
  await desk.run(cohesionWith("console.log('ran');"));
  await expect(desk.root.locator('.console')).toContainText('ran');
});

test('a diagram is built by keyboard alone, checked, and turned into code', async ({ page }) => {
  const desk = await openExercise(page, 'model-your-fish');
  const { keyboard } = page;
  const fillIn = async (button, ...fields) => {
    await desk.button(button).press('Enter');
    for (const field of fields) {
      await keyboard.type(field);
      await keyboard.press('Tab');
    }
  };
  await fillIn('Add a class', 'Cod', 'S');
  await fillIn('Add an attribute', 'friends', 'Cod[]', 'ag');
  await fillIn('Add a method', 'follow', '', 'number');
  await desk.check('failed');
  await expect(desk.root.locator('.verdict')).toContainText('What type must follow return?');
  await desk.root.getByLabel('Method 1: returns').fill('Vector');
  await fillIn('Add a method', 'steer', 'neighbours: Fish[]', 'Vector');
  await fillIn('Add a method', 'draw', 'p: Pen', 'void');
  await desk.check('passed');
  await expect(desk.root.locator('[data-relation="aggregation"]')).toContainText('friends *');
  await desk.tab('Diagram').press('ArrowRight');
  await expect(desk.root.locator('.listing')).toContainText(
    /class Cod extends SchoolingFish \{\s+friends: Cod\[\] = \[\]; \/\/ @aggregation/,
  );
});
