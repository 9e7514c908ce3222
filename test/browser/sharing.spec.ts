import { randomBytes } from 'node:crypto';
import { cohesionWith, Desk, deskOf, expect, openExercise, solutionOf, test } from './student.ts';

async function linkFrom(desk) {
  await desk.button('Share').click();
  const link = await desk.root.getByLabel('Link', { exact: true }).inputValue();
  const hasQr = await desk.root.getByRole('img', { name: 'QR code' }).isVisible();
  await desk.button('Close').click();
  return { link, hasQr };
}

test('links open as copies that wait to be run, one after another in one tab', async ({ page }) => {
  const own = await openExercise(page, 'cohesion');
  const untouched = await linkFrom(own);
  const padding = `// ${randomBytes(15_000).toString('base64')}`;
  await own.write(`// blåhval 🐟\n${cohesionWith('for (;;);')}${padding}`);
  const large = await linkFrom(own);
  await own.write(cohesionWith('not ( code'));
  const broken = await linkFrom(own);
  expect([untouched.hasQr, large.hasQr]).toEqual([true, false]);

  await page.goto(large.link);
  let copy = await deskOf(page, 'cohesion');
  await expect(copy.editor).toContainText('// blåhval 🐟');
  await expect(copy.root).toHaveAttribute('data-state', 'idle');
  await copy.write(solutionOf('cohesion'));
  await copy.check('passed');

  await page.goto(untouched.link);
  await expect(page.getByText('nothing has been changed')).toBeVisible();
  await page.goto(broken.link);
  await expect(copy.editor).toContainText('not ( code');
  await page.goto(large.link.slice(0, 5000));
  await expect(page.getByText('This link was cut short')).toBeVisible();

  copy = await openExercise(page, 'cohesion');
  await expect(copy.editor).toContainText('not ( code');
  await expect(copy.root).not.toHaveAttribute('data-check');
});

test('an ordering, a diagram and an aquarium can be shared too', async ({ page }) => {
  const ordering = await openExercise(page, 'order-the-algorithm');
  await ordering.button('Move up: Calculate alignment from the list').click();
  const order = (await linkFrom(ordering)).link;
  const modelling = await openExercise(page, 'fish-diagram');
  await modelling.button('Add a class').click();
  const diagram = (await linkFrom(modelling)).link;
  const project = await openExercise(page, 'a-living-tank');
  const aquarium = (await linkFrom(project)).link;

  await page.goto(order);
  await expect(page.locator('[data-line]').first()).toContainText('alignment');
  await page.goto(diagram);
  await expect(page.locator('[data-class="NewClass"]')).toBeVisible();
  await page.goto(aquarium);
  await page.getByRole('button', { name: 'Make this my aquarium' }).click();
  await page.getByRole('main').getByRole('link', { name: 'My aquarium' }).click();
  await expect(new Desk(page, page.locator('[data-desk="aquarium"]')).tab('pike.ts')).toBeVisible();

  await page.goto('expo/');
  await page.getByLabel('Or paste links').fill(`The pikes: ${aquarium}\nno link at all`);
  await page.getByRole('button', { name: 'Add the links' }).click();
  await expect(page.getByRole('heading', { name: 'The pikes' })).toBeVisible();
  await expect(page.getByText('This is not a link to an aquarium.')).toBeVisible();
});

test('messages that student code forges reach nothing', async ({ page }) => {
  const desk = await openExercise(page, 'cohesion');
  await desk.tab('main.ts').click();
  await desk.run(`
    const post = DedicatedWorkerGlobalScope.prototype.postMessage ?? Object.getOwnPropertyDescriptor(self, 'postMessage').value;
    post?.call(self, { kind: 'checked', results: [], logs: [], droppedLogs: 0, advice: [] });
    try { new BroadcastChannel('schooling-work').postMessage('cleared'); } catch {}
    console.log('sent');`);
  await expect(desk.root.locator('.console')).toContainText('sent');
  await expect(desk.root).not.toHaveAttribute('data-check');
  await expect(desk.editor).toContainText('BroadcastChannel');
});
