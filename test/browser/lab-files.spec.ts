import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { openLab } from './lab-user.ts';
import { expect, test } from './student.ts';

const SAMPLE = 'test/data/settings-v1.json';
const sample = JSON.parse(readFileSync(SAMPLE, 'utf8'));
const simulate = (settings, ...args) =>
  execFileSync(process.execPath, ['src/cli/main.ts', 'simulate', '-', ...args], {
    input: JSON.stringify(settings),
    encoding: 'utf8',
  });
const numbersIn = (csv) =>
  csv
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => row.split(',').map(Number));

test('a file saved in the lab gives the same statistics there and on the command line', async ({ page }) => {
  const lab = await openLab(page);
  await lab.pick(SAMPLE);
  await expect(lab.notice).toContainText('Opened “settings-v1.json”');
  await lab.tab('Flocks');
  await lab.type('Count', 60);
  await lab.tab('View');
  await lab.choose('2×');
  await lab.press('Step');
  await lab.press('Restart');
  await lab.press('Play');
  await lab.waitForStep(450);
  await lab.press('Pause');
  const [step, saved] = [await lab.step(), await lab.saved()];
  const rows = numbersIn(await lab.download('Statistics as CSV')).slice(0, 31);
  expect(rows).toEqual(
    numbersIn(simulate(saved, '--steps', '450')).map((row) => row.map((value) => expect.closeTo(value, 10))),
  );
  // To the last digit: the smallest difference would grow into another run.
  expect((await lab.saved('Save this moment')).flocks).toEqual(
    JSON.parse(simulate(saved, '--steps', `${step}`, '--json')).flocks,
  );
});

test('settings come in by drop and by paste, and bad ones change nothing', async ({ page }) => {
  const lab = await openLab(page);
  const send = (type, text) =>
    page.evaluate(
      ([type, text]) => {
        const data = new DataTransfer();
        if (type === 'drop') data.items.add(new File([text], 'dropped.json'));
        else data.setData('text/plain', text);
        const init = { bubbles: true, dataTransfer: data, clipboardData: data };
        document.body.dispatchEvent(type === 'drop' ? new DragEvent(type, init) : new ClipboardEvent(type, init));
      },
      [type, text],
    );
  await send('drop', readFileSync('test/data/flat-settings.json', 'utf8'));
  await expect(lab.notice).toContainText('converted');
  await expect(lab.box('Cohesion')).toHaveValue('0.005');
  await send('paste', '{ "flocks": [{ "count": 7, "cohesoin": 1 }] }');
  await expect(lab.notice).toContainText('Did you mean cohesion?');
  const before = await lab.saved();
  expect(before.flocks[0].count).toBe(7);

  await page.getByLabel('Or paste settings here').fill('{ "flocks": [\n{ "count": 9, "sight": -1 }] }');
  await lab.press('Open pasted settings');
  await expect(lab.notice).toContainText('Line 2: flocks[0].sight must be');
  await send('drop', '{ "flocks": [{ "count": 90000 }] }');
  await expect(lab.notice.getByRole('link', { name: 'Open the big school' })).toBeVisible();
  expect(await lab.saved()).toEqual(before);
  await lab.press('Dismiss');
  await expect(lab.notice).not.toContainText('big school');

  await page.getByRole('link', { name: 'JSON Schema' }).click();
  await expect(page.locator('body')).toContainText('"separationRadius"');
});

test('a link opens paused as a copy, a second one loads, and one cut short is explained', async ({ page }) => {
  // As over plain http.
  await page.addInitScript(() => delete Navigator.prototype.clipboard);
  const lab = await openLab(page);
  await lab.type('Count', 33);
  await lab.tab('File');
  await lab.press('Copy a link');
  await expect(page.getByText('The link is selected')).toBeVisible();
  const link = await page.getByLabel('Link to these settings').inputValue();

  await page.goto('about:blank');
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.goto(`lab/${readFileSync('test/data/lab-link-v1.txt', 'utf8').trim()}`);
  await expect(lab.root).toHaveAttribute('data-state', 'paused');
  expect(await lab.saved()).toEqual(sample);
  await lab.press('Play');
  await page.goto(link);
  await expect(lab.measure('count')).toHaveText('33');
  await expect(lab.root).toHaveAttribute('data-state', 'paused');
  await page.goto(link.slice(0, -40));
  await expect(lab.notice).toContainText('cut short');
  await expect(lab.measure('count')).toHaveText('33');
});

test('the default opens next time, and later changes can be brought back', async ({ page }) => {
  const lab = await openLab(page);
  await lab.type('Count', 11);
  await lab.tab('File');
  await lab.press('Use as my default');
  await lab.tab('Flocks');
  await lab.type('Count', 22);
  await page.reload();
  await expect(lab.box('Count')).toHaveValue('11');
  await lab.press('Bring them back');
  await expect(lab.box('Count')).toHaveValue('22');
  await lab.tab('File');
  await lab.press('Open my default');
  await expect(lab.measure('count')).toHaveText('11');
  await lab.press('Forget it');
  await openLab(page);
  await expect(lab.box('Count')).toHaveValue('120');
});

test('a worker that cannot be fetched is reported, and Play tries again', async ({ page, context }) => {
  const isWorker = (url) => url.pathname.includes('/worker');
  await context.route(isWorker, (route) => route.abort());
  await page.goto('lab/');
  await expect(page.getByText('The simulation could not run')).toBeVisible();
  await expect(page.locator('[data-lab]')).toHaveAttribute('data-state', 'error');
  await context.unroute(isWorker);
  await page.getByRole('button', { name: 'Play' }).click();
  await expect(page.locator('[data-measure="count"]')).toHaveText('120');
});
