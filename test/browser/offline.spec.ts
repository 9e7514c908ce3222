import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { completeModule } from './solving.ts';
import { serveFolder } from './static-host.ts';
import { cohesionWith, deskOf, expect, test } from './student.ts';

test.use({ serviceWorkers: 'allow', hasEditorHelp: true });

const isStored = (page) =>
  page.waitForFunction(() => navigator.serviceWorker.controller !== null, null, { timeout: 90_000 });

test('after one visit, module 8 is completed with the server gone, and a last slash may be left out', async ({
  page,
}) => {
  test.slow();
  const host = await serveFolder('dist');
  await page.goto(host.address);
  await isStored(page);
  await host.stop();

  await page.goto(`${host.address}lab`);
  await expect(page.locator('[data-lab]')).toHaveAttribute('data-state', 'running');
  await page.goto(`${host.address}modules/8?from=link#cohesion`);
  await expect(page).toHaveURL(`${host.address}modules/8/?from=link#cohesion`);
  await completeModule(page, 8);
  const desk = await deskOf(page, 'cohesion');
  await desk.write(cohesionWith('this.position.add(1);'));
  await expect(desk.root.locator('.cm-lintRange')).toBeVisible({ timeout: 60_000 });
  await page.getByRole('banner').getByRole('link', { name: 'Dansk' }).click();
  await expect(page).toHaveURL(/\/da\/modules\/8\//);
  await (await deskOf(page, 'cohesion')).check('failed');
  await expect(desk.root.locator('[data-problem]').first()).toContainText('linje');
  for (const path of ['search/?q=cohesion', 'da/search/?q=stime']) {
    await page.goto(host.address + path);
    await expect(page.getByRole('main').getByRole('link').first()).toBeVisible();
  }
});

test('a new release waits until the open page is closed', async ({ page, context }, { outputDir }) => {
  cpSync('dist', outputDir, { recursive: true });
  const change = (file, old, next) =>
    writeFileSync(`${outputDir}/${file}`, readFileSync(`${outputDir}/${file}`, 'utf8').replace(old, next));
  // The front page is all that has to be stored. The test above stores the whole site.
  change('service-worker.js', /\{url:"(?!index\.html)[^"]*",revision:[^}]*\},?/g, '');
  const host = await serveFolder(outputDir);
  await page.goto(host.address);
  await isStored(page);
  await page.evaluate(() => Object.assign(window, { isSamePage: true }));

  // Watched from a blank page. A visit to the site while the workers change over would hold on to the old one.
  const later = await context.newPage();
  const [session, versions] = [await context.newCDPSession(later), new Map()];
  session.on('ServiceWorker.workerVersionUpdated', (update) => {
    for (const { versionId, status } of update.versions) versions.set(versionId, status);
  });
  await session.send('ServiceWorker.enable');

  change('index.html', 'No fish is the leader.', 'A new release.');
  change('service-worker.js', /(url:"index.html",revision:")/, '$1new');
  await page.evaluate(async () => (await navigator.serviceWorker.ready).update());
  await expect.poll(() => [...versions.values()]).toEqual(['activated', 'installed']);
  expect(await page.evaluate(() => window.isSamePage)).toBe(true);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('No fish is the leader.');

  await page.close();
  await expect.poll(() => [...versions.values()]).toEqual(['redundant', 'activated']);
  await later.goto(host.address);
  await expect(later.getByRole('heading', { level: 1 })).toHaveText('A new release.');
  await host.stop();
});
