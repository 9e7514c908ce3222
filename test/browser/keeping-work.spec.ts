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
  await expect(page.getByText('The code is allowed')).toBeVisible();
  await (await deskOf(page, 'cohesion')).tab('Hints').click();
  await expect(desk.root.getByText('Hint 1')).toBeVisible();
});

test('a dropped database connection is made again, and what waited is saved', async ({ page }) => {
  await page.addInitScript(() => {
    const { open } = IDBFactory.prototype;
    window.connections = [];
    IDBFactory.prototype.open = function (...all) {
      if (window.isLost) throw new DOMException('Connection to Indexed Database server lost', 'UnknownError');
      const opening = open.apply(this, all);
      opening.addEventListener('success', () => window.connections.push(opening.result));
      return opening;
    };
  });
  const desk = await openExercise(page, 'cohesion');
  await page.evaluate(() => {
    window.isLost = true;
    for (const connection of window.connections) connection.close();
  });
  await desk.write(cohesionWith('// while it was gone'));
  const notice = page.locator('[data-not-saved]');
  await expect(notice).toContainText('It is safe to reload');
  await page.evaluate(() => Object.assign(window, { isLost: false }).length);
  await expect(notice).toBeHidden();
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await expect((await deskOf(page, 'cohesion')).editor).toContainText('// while it was gone');
});

test('lasting storage is asked for, and a reminder stands until the work is in a file', async ({ page }) => {
  await page.addInitScript(() => {
    window.asked = 0;
    navigator.storage.persist = async () => ++window.asked === 0;
  });
  const reminder = page.getByRole('link', { name: 'Save a copy' });
  await (await openExercise(page, 'cohesion')).write(cohesionWith('// one'));
  await expect.poll(() => page.evaluate(() => window.asked)).toBe(1);
  await expect(reminder).toBeHidden();
  for (const module of [1, 2, 3, 4]) {
    await page.goto(`modules/${module}/`);
    await page.locator('[data-note] textarea').first().fill('Some words');
  }
  await reminder.click();
  const main = page.getByRole('main');
  await expect(main).toContainText('You have not saved it as a file yet. 5 exercises and notes are in no file.');
  await expect(main).toContainText('after seven days');
  await savedBy(main.getByRole('button', { name: 'Save my work as a file' }));
  await expect(main).toContainText('Nothing has changed since.');
  await page.goto('modules/1/');
  await expect(page.getByRole('contentinfo')).toContainText('You last saved it as a file on');
  await expect(reminder).toBeHidden();
});
