import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { openAquarium } from './p5-user.ts';
import { Desk, expect, openExercise, savedBy, solutionOf, test } from './student.ts';

async function saved(desk, button) {
  return (await savedBy(desk.button(button))).buffer;
}

test('the project is one and the same in every lesson and on its own page', async ({ page }) => {
  await (await openExercise(page, 'my-first-fish')).write(`// my very own\n${solutionOf('my-first-fish')}`);
  const later = await openExercise(page, 'two-species');
  await later.addFile('Big Cod');
  await later.write("import { Fish } from './fish';\nexport class Cod extends Fish {}");

  const desk = await openAquarium(page);
  await desk.tab('Diagram').click();
  await expect(desk.root.locator('[data-class="Cod"]')).toBeVisible();
  await desk.tab('fish.ts').click();
  await expect(desk.editor).toContainText('// my very own');
  await desk.button('Rename').click();
  await desk.root.getByLabel('File name').fill('big cod');
  await desk.button('Rename the file').click();
  await expect(desk.root.getByText('There is already a file with that name.')).toBeVisible();
  await desk.root.getByLabel('File name').fill('animal');
  await page.keyboard.press('Enter');
  await desk.button('Run').click();
  await desk.waitForStep(5);

  await desk.tab('Versions').click();
  await desk.root.getByLabel('Name for a checkpoint').fill('<b>Before</b>');
  await desk.button('Save a checkpoint').click();
  await desk.tab('big-cod.ts').click();
  await desk.button('Delete').click();
  await desk.button('Delete the file').click();
  await expect(desk.tab('big-cod.ts')).toHaveCount(0);
  await desk.button('Module 8').click();
  await expect(desk.tab('pike.ts')).toBeVisible();
  await page.reload();
  await desk.tab('Versions').click();
  await desk.root
    .getByRole('listitem')
    .filter({ hasText: '<b>Before</b>' })
    .getByRole('button', { name: 'Bring back' })
    .click();
  await expect(desk.root.getByRole('tablist', { name: 'Files' }).getByRole('tab')).toHaveText([
    'main.ts',
    'animal.ts',
    'big-cod.ts',
  ]);
});

test('it saves as a picture, and as a folder that runs from the disk', async ({ page }, { outputDir }) => {
  const desk = await openAquarium(page);
  await desk.tab('Versions').click();
  await desk.button('Module 9').click();
  await desk.button('Run').click();
  await desk.waitForStep(5);
  expect((await saved(desk, 'Save a picture')).subarray(1, 4).toString()).toBe('PNG');

  for (const [path, bytes] of Object.entries(unzipSync(await saved(desk, 'Download')))) {
    mkdirSync(dirname(`${outputDir}/${path}`), { recursive: true });
    writeFileSync(`${outputDir}/${path}`, bytes);
  }
  await page.goto(pathToFileURL(`${outputDir}/my-aquarium/index.html`).href);
  await expect(page.getByRole('slider', { name: 'Love of light' })).toBeVisible();
  const outside = new Desk(page, page.locator('body'));
  await expect.poll(() => outside.spread()).toBeGreaterThan(0);
  const before = await outside.spread();
  await expect.poll(() => outside.spread()).not.toBe(before);
});

test("a student's Vector grows from module to module", async ({ page }) => {
  await (await openExercise(page, 'vector-class')).write(`// Class by me\n${solutionOf('vector-class')}`);
  const plus = await openExercise(page, 'vector-plus');
  await expect(plus.editor).toContainText('// Class by me');
  await plus.write(`// Plus by me\n${solutionOf('vector-plus')}`);
  await expect((await openExercise(page, 'vector-minus')).editor).toContainText('// Plus by me');
});
