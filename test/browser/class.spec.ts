import { zipSync } from 'fflate';
import { loadExercise } from '../../src/course/exercise.ts';
import { handInOf, savedFiles } from '../unit/classroom/hand-ins.ts';
import { cohesionWith, Desk, expect, mistakeOf, openExercise, savedBy, solutionOf, test } from './student.ts';

async function saved(page, button) {
  return { ...(await savedBy(page.getByRole('button', { name: button }).first())), mimeType: 'application/json' };
}

async function handIn(page, name) {
  await page.goto('work/');
  await page.getByLabel('Your name').fill(name);
  const file = await saved(page, 'Save my work as a file');
  page.once('dialog', (dialog) => dialog.accept());
  await page.getByRole('button', { name: 'Clear this browser' }).click();
  await expect(page.getByText('This browser now holds no work.')).toBeVisible();
  return file;
}

async function keepAquarium(page, module, main) {
  await page.goto('aquarium/');
  const desk = await new Desk(page, page.locator('[data-desk]')).scrollTo();
  await desk.tab('Versions').click();
  await desk.button(`Module ${module}`).click();
  await desk.tab('main.ts').click();
  await desk.write(main);
}

/** How many pixels of the canvas are close to a colour. */
function pixelsOf(canvas, [red, green, blue]) {
  return canvas.evaluate(
    (element, wanted) => {
      const { data } = element.getContext('2d').getImageData(0, 0, element.width, element.height);
      let count = 0;
      for (let at = 0; at < data.length; at += 4)
        if (wanted.every((value, part) => Math.abs(data[at + part] - value) < 8)) count++;
      return count;
    },
    [red, green, blue, 255],
  );
}

test('three students share a computer and hand in; the teacher sees the overview and runs the Expo', async ({
  page,
}) => {
  test.slow();
  const guppies = loadExercise('two-species').solution.files['main.ts'];
  const orange = loadExercise('my-first-fish').solution.files['main.ts'];

  const first = await openExercise(page, 'cohesion');
  await first.write(solutionOf('cohesion'));
  await first.check('passed');
  await page.locator('[data-note="where-is-the-school"] textarea').fill('<img src=x onerror=alert(1)> It emerges.');
  await keepAquarium(
    page,
    5,
    `show({ draw(p) { p.background(255, 0, 0); p.fill(255, 0, 0); p.rect(0, 0, 800, 500); } });\n${guppies}`,
  );
  const files = [await handIn(page, 'Group Ål')];

  await (await openExercise(page, 'cohesion')).write(cohesionWith('while (true) {}'));
  await keepAquarium(page, 4, `${orange}let n = 0;\nshow({ update() { if (++n > 30) for (;;); } });`);
  files.push(await handIn(page, 'Group Loop'));

  await (await openExercise(page, 'cohesion')).write(mistakeOf('cohesion', 'reversed'));
  files.push(await handIn(page, '=1+1<b>'));
  const cutShort = { ...files[0], name: 'cut-short.schooling.json', buffer: files[0].buffer.subarray(0, 200) };

  await page.goto('teachers/class/');
  await page.getByLabel('Add hand-ins').setInputFiles([cutShort, ...files]);
  await expect(page.locator('[data-marking="done"][data-unexplained="0"]')).toBeVisible({ timeout: 90_000 });
  await expect(page.getByRole('alert').first()).toContainText('cut-short.schooling.json The file is damaged');
  const markOf = (name, id) => page.getByRole('row').filter({ hasText: name }).locator(`[data-mark="${id}"]`);
  for (const [name, id, status] of [
    ['Group Ål', 'cohesion', 'passed'],
    ['Group Ål', 'two-species', 'ready-made'],
    ['Group Ål', 'separation', 'untouched'],
    ['Group Loop', 'cohesion', 'endless'],
    ['=1+1<b>', 'cohesion', 'failed'],
    ['=1+1<b>', 'two-species', 'untouched'],
  ])
    await expect(markOf(name, id)).toHaveAttribute('data-status', status);
  await expect(page.getByText(/Group Loop has code that never ends, in 5\.4 .*, 8\.1 /)).toBeVisible();
  await expect(page.locator('.class-mistakes')).toContainText(/is reversed.*=1\+1<b>/);
  await page.getByRole('button', { name: 'Group Ål' }).click();
  await expect(page.locator('[data-student]')).toContainText('<img src=x onerror=alert(1)> It emerges.');
  await expect(page.locator('[data-answer="cohesion"]')).toContainText('centre.minus(this.position)');
  expect((await saved(page, 'Download CSV')).buffer.toString()).toMatch(/^'=1\+1<b>,.*,not yet,/m);

  await page.goto('expo/');
  await page.getByLabel('Add hand-ins').setInputFiles(files);
  await expect(page.getByText('=1+1<b> This hand-in has no aquarium')).toBeVisible();
  const cards = page.locator('.exhibit');
  await expect(cards).toHaveCount(2);
  const [healthy, looping] = ['Group Ål', 'Group Loop'].map((name) => cards.filter({ hasText: name }));
  expect(page.workers()).toEqual([]);
  await page.getByRole('button', { name: 'Start the aquariums' }).click();
  await healthy.scrollIntoViewIfNeeded();
  await expect(looping).toContainText(/Stopped \(main.ts, line \d+\): This loop did not end/);
  await expect.poll(() => pixelsOf(healthy.locator('canvas'), [255, 0, 0])).toBeGreaterThan(1000);
  await healthy.getByRole('button', { name: 'Group Ål' }).click();
  await expect(looping).toBeHidden();
  await expect(healthy.locator('[data-class="Pike"]')).toBeVisible();
  await healthy.getByText('Notes', { exact: true }).click();
  await expect(healthy.getByText('It emerges.')).toBeVisible();

  await page.getByRole('button', { name: 'One tank for all' }).click();
  const tank = page.locator('.shared-tank');
  await tank.scrollIntoViewIfNeeded();
  await expect(tank.getByRole('status')).toContainText('Group Loop Stopped');
  const [canvas, outside] = [tank.locator('canvas'), new Desk(page, tank)];
  for (const colour of [
    [0, 191, 255],
    [255, 140, 0],
  ])
    await expect.poll(() => pixelsOf(canvas, colour)).toBeGreaterThan(50);
  expect(await pixelsOf(canvas, [255, 0, 0])).toBe(0);
  const spread = await outside.spread();
  await expect.poll(() => outside.spread()).not.toBe(spread);

  await page.goto('work/');
  await page.getByLabel('Restore from a file').setInputFiles(files[0]);
  await expect(page.getByRole('link', { name: '8.1 Write cohesion: passed' })).toBeVisible();
  await page.getByRole('button', { name: 'Show the report' }).click();
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByText('It emerges.')).toBeVisible();
  await expect(page.getByRole('heading', { name: 'Progress' })).toBeHidden();
  await page.emulateMedia({ media: 'screen' });
  const restored = await openExercise(page, 'cohesion');
  await expect(restored.editor).toContainText('centre.minus(this.position)');
  await expect(restored.root.getByText('Press Run to start your code.')).toBeVisible();
});

test.describe('on a Danish computer', () => {
  test.use({ locale: 'da-DK' });

  test('a zip from Moodle, with a second hand-in and a ready-made aquarium, is marked, read and saved', async ({
    page,
  }) => {
    const cohesion = (source) => savedFiles('cohesion', { 'cohesion.ts': source });
    const zip = zipSync({
      'Gruppe Ø_11_assignsubmission_file/first.json': handInOf('', cohesion(mistakeOf('cohesion', 'reversed')), 1),
      'Gruppe Ø_11_assignsubmission_file/again.json': handInOf(
        '',
        { ...cohesion(solutionOf('cohesion')), 'solution-seen/cohesion': true },
        2,
      ),
      'Gruppe P_12_assignsubmission_file/work.zip': zipSync({
        'renamed.txt': handInOf('Gruppe P', {
          ...savedFiles('aquarium', loadExercise('your-own-rule').solution.files),
          ...cohesion(mistakeOf('cohesion', 'reversed')),
          'note/where-is-the-school': '<b>It emerges</b>',
        }),
      }),
    });
    await page.goto('teachers/class/');
    await page
      .getByLabel('Add hand-ins')
      .setInputFiles({ name: 'all.zip', mimeType: 'application/zip', buffer: Buffer.from(zip) });
    await expect(page.locator('[data-marking="done"][data-unexplained="0"]')).toBeVisible();
    await expect(page.locator('.class-table tbody th')).toHaveText([/^Gruppe P$/, /^Gruppe ØNewest of 2/]);
    await expect(page.locator('td[data-status="ready-made"]')).toHaveCount(6);
    await expect(page.locator('.class-table tbody td:last-child')).toHaveText(['0', '1']);

    await page.getByLabel('Module', { exact: true }).selectOption('8');
    await page.locator('[data-mark="cohesion"][data-status="failed"] button').click();
    const answer = page.getByRole('dialog');
    await expect(answer.locator('[data-marked="cause"]')).toContainText('this.position.minus(centre)');
    await expect(answer.locator('[data-marked="own"]').first()).toContainText('neighbours.length === 0');
    await expect(answer.locator('[data-marked="cause"]')).toBeInViewport();
    await new Desk(page, answer).waitForStep(3);
    await page.keyboard.press('ArrowDown');
    await expect(answer).toContainText(/^Gruppe Ø.*passed \(solution opened\)/s);
    await page.keyboard.press('Escape');

    await page.locator('[data-class-note] summary').click();
    await expect(page.locator('[data-class-note] blockquote')).toHaveText('<b>It emerges</b>');
    const csv = async () => (await saved(page, 'Download CSV')).buffer.toString();
    expect(await csv()).toMatch(/^Gruppe P;[^;]+;0;;not yet;not started;not started;ready-made;/m);
    await page.getByLabel('Decimals in the spreadsheet').selectOption('.');
    expect(await csv()).toMatch(/^Gruppe Ø,[^,]+,1,8.1 Write cohesion,passed,/m);

    await page.getByRole('button', { name: 'Gruppe P', exact: true }).click();
    await page.getByLabel('Another name for this row').fill('Åse Prøve');
    await page.getByRole('button', { name: 'Rename' }).click();
    await expect(page.locator('.class-table tbody th')).toHaveText([/^Gruppe Ø/, 'Åse Prøve']);
  });
});

test('the rotation gives each of three a turn', async ({ page }) => {
  await page.clock.install();
  await page.goto('expo/');
  const rotation = page.getByRole('region', { name: 'Rotation' });
  for (const [roles, ending] of [
    ['A presents. B and C', 'Time to swap'],
    ['B presents. A and C', 'Time to swap'],
    ['C presents. A and B', 'last round'],
  ]) {
    await expect(rotation).toContainText(roles);
    await rotation.getByRole('button', { name: 'Start the round' }).click();
    await page.clock.fastForward('03:00');
    await page.reload();
    await expect(rotation).toContainText(roles);
    await expect(rotation.getByRole('timer')).toHaveText(/^[34]:/);
    await page.clock.fastForward('04:01');
    await expect(rotation).toContainText(ending);
    await rotation.getByRole('button', { name: 'Next round' }).click();
  }
});

test("a teacher's guide has the solutions and the mistakes of its exercises", async ({ page }) => {
  await page.goto('teachers/');
  await page.getByRole('main').getByRole('link', { name: '8. Write the rules' }).click();
  await expect(page.getByRole('cell', { name: '84–90' })).toBeVisible();
  const guide = page.locator('.exercise-guide').first();
  await expect(guide).toContainText('centre.minus(this.position)');
  await expect(guide).toContainText('your subtraction is reversed');
});
