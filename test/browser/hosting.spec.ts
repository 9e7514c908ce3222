import { execFileSync } from 'node:child_process';
import { existsSync, globSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { serveFolder } from './static-host.ts';
import { cohesionWith, deskOf, expect, solutionOf, test } from './student.ts';

/** What GitHub Pages publishes of a folder. Jekyll runs unless it is told not to, and drops some names. */
function exportTo(folder) {
  execFileSync(process.execPath, ['lib/cli/main.js', 'export', folder]);
  if (existsSync(join(folder, '.nojekyll'))) return;
  for (const path of globSync('**/_*', { cwd: folder })) rmSync(join(folder, path), { recursive: true, force: true });
}

test('an export works as it is in a folder of GitHub Pages', async ({ page }, { outputDir }) => {
  exportTo(join(outputDir, 'fish'));
  const host = await serveFolder(outputDir, 'fish/404.html');
  const home = `${host.address}fish/`;
  const missing = [];
  page.context().on('response', (response) => response.status() === 404 && missing.push(response.url()));

  await page.goto(home);
  await page
    .getByRole('main')
    .getByRole('link', { name: /Write the rules/ })
    .click();
  const desk = await deskOf(page, 'cohesion');
  await desk.run(solutionOf('cohesion'));
  await desk.waitForStep(5);
  await desk.check('passed');
  await desk.button('Share').click();
  await expect(desk.root.getByLabel('Link', { exact: true })).toHaveValue(new RegExp(`^${home}shared/#`));
  for (const [path, sign] of [
    ['search/?q=cohesion', 'main a[href^="/fish/modules/"]'],
    ['lab/', '[data-step]:not([data-step="0"])'],
    ['big-school/', '[data-state="running"]'],
    ['work/', '[data-status="passed"]'],
    ['da/work/', '[data-status="passed"]'],
    ['da/search/?q=stime', 'main a[href^="/fish/da/modules/"]'],
  ]) {
    await page.goto(home + path);
    await expect(page.locator(sign).first()).toBeVisible();
    const strays = await page
      .locator('a')
      .evaluateAll((all) => all.filter(({ pathname }) => !pathname.startsWith('/fish/')));
    expect(strays).toEqual([]);
  }
  expect(missing).toEqual([]);

  await page.goto(`${home}modules/8`);
  await expect((await deskOf(page, 'cohesion')).editor).toContainText('centre.minus');
  await page.goto(`${home}modules/88/`);
  await expect(page.locator('.top-bar')).toHaveCSS('position', 'sticky');
  await page.getByRole('link', { name: 'All modules' }).click();
  await expect(page).toHaveURL(`${home}#modules`);
  await host.stop();
});

test('two copies on one host both find the work of the first release, and then keep theirs apart', async ({ page }, {
  outputDir,
}) => {
  for (const copy of ['a', 'b']) exportTo(join(outputDir, copy));
  const host = await serveFolder(outputDir);
  const frozen = JSON.parse(readFileSync('test/data/saved-work-v1.json', 'utf8'));
  const [oldLine] = frozen.find(({ key }) => key === 'file/cohesion/cohesion.ts').value.text.split('\n');
  const editorIn = async (copy) => {
    await page.goto(`${host.address}${copy}/modules/8/`);
    const desk = await deskOf(page, 'cohesion');
    await desk.tab('cohesion.ts').click();
    return desk;
  };
  await page.goto(`${host.address}a/favicon.svg`);
  await page.evaluate(
    (entries) =>
      new Promise((resolve) => {
        const opening = indexedDB.open('schooling', 1);
        opening.onupgradeneeded = () => {
          const store = opening.result.createObjectStore('work', { keyPath: 'key' });
          for (const entry of entries) store.put(entry);
        };
        opening.onsuccess = () => resolve(opening.result.close());
      }),
    frozen,
  );

  const a = await editorIn('a');
  await expect(a.editor).toContainText(oldLine);
  await a.write(cohesionWith('// only in a'));
  const b = await editorIn('b');
  await expect(b.editor).toContainText(oldLine);
  await expect(b.editor).not.toContainText('// only in a');

  await page.goto(`${host.address}b/work/`);
  page.once('dialog', (dialog) => dialog.accept());
  await page.getByRole('button', { name: 'Clear this browser' }).click();
  await expect(page.getByText('now holds no work')).toBeVisible();
  await expect((await editorIn('b')).editor).toContainText('Your code goes here');
  await expect((await editorIn('a')).editor).toContainText('// only in a');
  await host.stop();
});
