import { cohesionWith, deskOf, expect, openExercise, savedBy, test } from './student.ts';

test('text is back after the tab is closed at once', async ({ page, context }) => {
  const desk = await openExercise(page, 'cohesion');
  await desk.write(cohesionWith('// last words'));
  await page.close();
  await expect((await openExercise(await context.newPage(), 'cohesion')).editor).toContainText('// last words');
});

test('a second tab follows the first, and its slider overwrites nothing', async ({ page, context }) => {
  const a = await openExercise(page, 'cohesion');
  const b = await openExercise(await context.newPage(), 'cohesion');
  await a.write(cohesionWith('// from A'));
  await expect(b.editor).toContainText('// from A');
  await b.setSlider('Cohesion', 0.01);
  await b.page.close();
  await page.reload();
  await expect((await deskOf(page, 'cohesion')).editor).toContainText('// from A');
});

test('in a true conflict both versions survive', async ({ page, context }) => {
  await context.addInitScript(() => {
    BroadcastChannel.prototype.postMessage = () => {};
  });
  const a = await openExercise(page, 'cohesion');
  const b = await openExercise(await context.newPage(), 'cohesion');
  await a.write(cohesionWith('// from A'));
  await expect.poll(() => page.evaluate(() => localStorage.length)).toBe(0);
  await b.write(cohesionWith('// from B'));
  await b.button('Earlier versions').click();
  await b.button('Bring back').click();
  await expect(b.editor).toContainText('// from A');
  await expect(b.root.locator('.listing')).toContainText('// from B');
});

test('with storage blocked, all works under a notice, and the work can be taken away', async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ['indexedDB', 'localStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Denied', 'SecurityError');
        },
      });
    }
  });
  const desk = await openExercise(page, 'cohesion');
  await desk.run(cohesionWith('// only in memory'));
  await desk.waitForStep(5);
  await expect(page.getByText('Your work is not being saved')).toBeInViewport();
  const { buffer } = await savedBy(page.getByRole('button', { name: 'Save my work as a file' }));
  expect(String(buffer)).toContain('// only in memory');
});

test('reset can be undone, also after a reload', async ({ page }) => {
  let desk = await openExercise(page, 'cohesion');
  await desk.write(cohesionWith('// precious'));
  await desk.button('Reset code').click();
  await expect(desk.editor).not.toContainText('// precious');
  await desk.button('Undo reset').click();
  await expect(desk.editor).toContainText('// precious');
  await desk.button('Reset code').click();
  await page.reload();
  desk = await deskOf(page, 'cohesion');
  await desk.tab('Versions').click();
  await desk.button('Bring back').click();
  await expect(desk.editor).toContainText('// precious');
});

test('a newer starter is offered, never forced', async ({ page }) => {
  let desk = await openExercise(page, 'cohesion');
  await desk.write(cohesionWith('// mine'));
  await page.route('**/modules/8/', async (route) => {
    const html = await (await route.fetch()).text();
    await route.fulfill({
      contentType: 'text/html',
      body: html.replaceAll('Your code goes here.', 'A newer starter.'),
    });
  });
  await page.reload();
  desk = await deskOf(page, 'cohesion');
  await expect(desk.editor).toContainText('// mine');
  await desk.button('Start from the new one').click();
  await expect(desk.editor).toContainText('A newer starter.');
  await desk.tab('Versions').click();
  await expect(desk.root.locator('.listing')).toContainText('// mine');
});

test('a ready-made rule can stand in for a broken one, which is kept', async ({ page }) => {
  await (await openExercise(page, 'cohesion')).write(cohesionWith('not code at all'));
  const desk = await deskOf(page, 'separation');
  await desk.button('Run').click();
  await desk.button('Use the ready-made one').click();
  await desk.button('Run').click();
  await expect(desk.root).toHaveAttribute('data-state', 'running');
  await desk.button('Use my own').click();
  await expect(desk.editor).toContainText('not code at all');
});

test('notes, predictions and hints are as they were left', async ({ page }) => {
  const desk = await openExercise(page, 'cohesion');
  await desk.tab('Hints').click();
  await desk.button('Show a hint').click();
  await desk.button('Show a solution').click();
  await desk.button('Yes, show it').click();
  await expect(desk.root.locator('.listing')).toContainText('dividedBy');
  await expect(desk.editor).not.toContainText('dividedBy');
  const note = page.locator('[data-note="where-is-the-school"] textarea');
  await page.getByText('The line is an error').click();
  await note.fill('<b>Ingen</b> bestemmer 🐟');
  await page.reload();
  await expect(note).toHaveValue('<b>Ingen</b> bestemmer 🐟');
  await expect(page.getByText('It is legal code')).toBeVisible();
  await (await deskOf(page, 'cohesion')).tab('Hints').click();
  await expect(desk.root.getByText('Hint 1')).toBeVisible();
});
