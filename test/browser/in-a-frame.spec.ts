import { mkdirSync, writeFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { serveFolder } from './static-host.ts';
import { cohesionWith, Desk, deskOf, savedBy } from './student.ts';

const STRICT = 'sandbox="allow-scripts allow-same-origin allow-forms"';
const OWN_TAB = 'Open in its own tab, with my work';

/** A school's learning platform: another site, with the course in a frame. */
const test = base.extend({
  openFramed: async ({ page, baseURL }, use, { outputDir }) => {
    mkdirSync(outputDir, { recursive: true });
    const platform = await serveFolder(outputDir);
    await use(async (path, rules = '') => {
      const frame = `<iframe src="${baseURL}${path}" ${rules} style="width: 100%; height: 97vh; border: 0"></iframe>`;
      writeFileSync(`${outputDir}/index.html`, `<!doctype html><body style="margin: 0">${frame}`);
      await page.goto(`http://classroom.test:${platform.port}/`);
      return page.frameLocator('iframe');
    });
    await platform.stop();
  },
  // Playwright turns off what people have on: storage of its own for a frame. The last such flag holds.
  launchOptions: ({ launchOptions }, use) =>
    use({ ...launchOptions, args: [...launchOptions.args, '--disable-features=Translate'] }),
});

async function writeIn(page, frame, line) {
  const desk = await new Desk(page, frame.locator('[data-exercise="cohesion"]')).scrollTo();
  await desk.write(cohesionWith(line));
  return desk;
}

test('a frame says where its work is, and brings it along to a tab of its own', async ({
  page,
  context,
  openFramed,
}) => {
  const frame = await openFramed('modules/8/');
  await expect(frame.getByText('The course is shown inside another site')).toBeInViewport();
  const desk = await writeIn(page, frame, '// from the frame');
  await page.reload();
  await expect((await desk.scrollTo()).editor).toContainText('// from the frame');

  const alone = await context.newPage();
  await alone.goto('modules/8/');
  await expect(alone.getByText('The course is shown inside another site')).toBeHidden();
  await expect((await deskOf(alone, 'cohesion')).editor).toContainText('Your code goes here');
  await expect(alone.getByText('// from the frame')).toHaveCount(0);
  await alone.close();

  const [tab] = await Promise.all([context.waitForEvent('page'), frame.getByRole('link', { name: OWN_TAB }).click()]);
  await expect(tab.getByText('Your work from the other site is now here')).toBeVisible();
  await tab.reload();
  await expect((await deskOf(tab, 'cohesion')).editor).toContainText('// from the frame');
});

test('a frame counts a file as saved only when it is told that it arrived', async ({ openFramed }) => {
  const frame = await openFramed('work/');
  await savedBy(frame.getByRole('main').getByRole('button', { name: 'Save my work as a file' }));
  await expect(frame.getByRole('main')).toContainText('You have not saved it as a file yet');
  await frame.getByRole('button', { name: 'It arrived' }).click();
  await expect(frame.getByRole('main')).toContainText('You last saved it as a file');
});

test('each action that a frame forbids says so, and the work can still leave as text', async ({
  page,
  context,
  openFramed,
}) => {
  let frame = await openFramed('modules/8/?present', STRICT);
  const notice = frame.locator('[data-notice]');
  await frame.getByRole('button', { name: /Full screen/ }).click();
  await expect(notice).toContainText('Full screen is not allowed here. The site around this page');
  await page.keyboard.press('n');
  await expect(notice).toContainText('window');

  frame = await openFramed('work/', STRICT);
  for (const [buttons, words] of [
    [['Show the report', 'Print'], 'Printing is not allowed'],
    [['Clear this browser'], 'not allowed to ask. Nothing was changed'],
    [['Save my work as a file'], 'the site around this page has blocked it'],
  ]) {
    for (const name of buttons) await frame.getByRole('main').getByRole('button', { name, exact: true }).click();
    await expect(notice).toContainText(words);
    await notice.getByRole('button', { name: 'Close' }).click();
  }

  frame = await openFramed('modules/8/', STRICT);
  await writeIn(page, frame, '// walled in');
  await frame.getByRole('link', { name: OWN_TAB }).click();
  const text = await notice.getByLabel('Your work, as text').inputValue();
  const tab = await context.newPage();
  await tab.goto(await notice.getByText(/^http/).innerText());
  await tab.getByLabel('Paste it in this box').fill(text);
  await expect(tab.getByText('Restored.')).toBeVisible();
  await tab.goto('modules/8/');
  await expect((await deskOf(tab, 'cohesion')).editor).toContainText('// walled in');
});
