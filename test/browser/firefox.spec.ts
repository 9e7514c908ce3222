import { expect, test } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { findFirefox } from '../../src/setup/find-browser.ts';
import { cohesionWith, mistakeOf, solutionOf } from './student.ts';

// Playwright drives only its own build of Firefox. Puppeteer drives the one that people have.
test('in Firefox: read, edit, run, check, endless loop, reload and share', async ({ baseURL }) => {
  test.slow();
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    defaultViewport: { width: 1366, height: 768 },
    timeout: 90_000,
    extraPrefsFirefox: { 'dom.serviceWorkers.enabled': false },
  });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(60_000);
    const root = '[data-exercise="cohesion"]';
    const see = (selector) => page.waitForSelector(root + selector);
    const textOf = async (selector) => (await see(selector)).evaluate((element) => element.textContent);
    const press = (name) => page.locator(`${root} button::-p-text(${name})`).click();
    const arrive = async () => {
      // The desk is replaced when the editor loads, so it is looked up afresh each time.
      await page.waitForFunction(
        (selector) => {
          document.querySelector(`${selector} .desk`)?.scrollIntoView();
          return document.querySelector(`${selector} .cm-content`);
        },
        { polling: 100 },
        root,
      );
    };
    const write = async (source) => {
      await page.locator(`${root} .cm-content`).click();
      const modifier = process.platform === 'darwin' ? 'Meta' : 'Control';
      await page.keyboard.down(modifier);
      await page.keyboard.press('a');
      await page.keyboard.up(modifier);
      await page.evaluate((text) => {
        const paste = new Event('paste', { bubbles: true, cancelable: true });
        document.activeElement.dispatchEvent(Object.assign(paste, { clipboardData: { getData: () => text } }));
      }, source);
    };
    const swims = async () =>
      page.waitForFunction(
        (exercise) => {
          const canvas = exercise.querySelector('canvas');
          const pixels = canvas?.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
          const isRunning = exercise.dataset.state === 'running';
          return isRunning && exercise.querySelector('[data-step]')?.dataset.step > 20 && pixels?.some(Boolean);
        },
        { polling: 200 },
        await see(''),
      );

    await page.goto(`${baseURL}modules/8/`);
    await page.waitForSelector('.katex-display', { visible: true });
    await arrive();
    await write(mistakeOf('cohesion', 'reversed'));
    await press('Check');
    await see('[data-check="failed"]');
    expect(await textOf(' .verdict')).toContain('the wrong way round');

    await write(cohesionWith('this.velocity.mag();'));
    await press('Run');
    expect(await textOf(' [data-problem]')).toContain('cohesion.ts, line 8');

    await write(cohesionWith('for (;;);'));
    await press('Run');
    expect(await textOf(' [data-problem="endless-loop"]')).toContain('cohesion.ts, line 8');
    await page.reload();
    await arrive();
    await see(' ::-p-text(Press Run to start your code.)');
    expect(await textOf(' .cm-content')).toContain('for (;;);');

    await write(solutionOf('cohesion'));
    await page.keyboard.type('// blåhval');
    await press('Run');
    await swims();
    await press('Check');
    await see('[data-check="passed"]');

    await page.locator(`${root} ::-p-aria([name="Share"][role="button"])`).click();
    await page.goto(await (await see(' dialog input')).evaluate((input) => input.value));
    await arrive();
    expect(await textOf(' .cm-content')).toContain('// blåhval');
    await see('[data-state="idle"]');
  } finally {
    await browser.close();
  }
});
