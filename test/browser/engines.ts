import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, expect, webkit } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { Builder, Key } from 'selenium-webdriver';
import { findFreePort } from 'selenium-webdriver/net/portprober.js';
import { findBrowser, findFirefox, findWebKitGtk } from '../../src/setup/find-browser.ts';

// The three engines as people have them take three different drivers. Each is wrapped in the same few commands:
// goto, reload, evaluate, click (a point), type, pressWithControl and close.

const SIZE = { width: 1366, height: 650 };
const CONTROL = process.platform === 'darwin' ? 'Meta' : 'Control';
/** A bus that starts no desktop services. They would mount folders, and outlive the test. */
const BARE_BUS = `<busconfig><type>session</type><listen>unix:tmpdir=${tmpdir()}</listen><policy context="default">
  <allow send_destination="*" eavesdrop="true"/><allow eavesdrop="true"/><allow own="*"/></policy></busconfig>`;

/** Playwright's pages and Puppeteer's have these in common. */
function commandsFor(browser, page) {
  return {
    goto: (address) => page.goto(address),
    reload: () => page.reload(),
    evaluate: (script, value) => page.evaluate(script, value),
    click: ({ x, y }) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    async pressWithControl(key) {
      await page.keyboard.down(CONTROL);
      await page.keyboard.press(key);
      await page.keyboard.up(CONTROL);
    },
    close: () => browser.close(),
  };
}

async function withPlaywright(kind, options) {
  const browser = await kind.launch(options);
  return commandsFor(browser, await browser.newPage({ viewport: SIZE, serviceWorkers: 'block' }));
}

async function startFirefox() {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    defaultViewport: SIZE,
    timeout: 90_000,
    extraPrefsFirefox: { 'dom.serviceWorkers.enabled': false },
  });
  return commandsFor(browser, await browser.newPage());
}

async function startWebKitGtk({ driver, browser }) {
  const [port, home] = [await findFreePort('127.0.0.1'), mkdtempSync(join(tmpdir(), 'schooling-'))];
  writeFileSync(join(home, 'bus.xml'), BARE_BUS);
  const command = [
    'dbus-run-session',
    `--config-file=${home}/bus.xml`,
    '--',
    driver,
    '--host=127.0.0.1',
    `--port=${port}`,
  ];
  const server = spawn('xvfb-run', ['-a', '-s', '-screen 0 1440x900x24', ...command], {
    // A group of its own, so that the screen and the bus end with it.
    detached: true,
    stdio: 'ignore',
    env: { ...process.env, LANG: 'en_US.UTF-8', HOME: home, TMPDIR: home, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
  });
  const stop = async () => {
    process.kill(-server.pid);
    await once(server, 'exit');
    rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  };
  try {
    const address = `http://127.0.0.1:${port}`;
    await expect(() => fetch(`${address}/status`)).toPass({ timeout: 60_000 });
    const session = await new Builder()
      .disableEnvironmentOverrides()
      .usingServer(address)
      .withCapabilities({
        browserName: 'MiniBrowser',
        'webkitgtk:browserOptions': { binary: browser, args: ['--automation'] },
      })
      .build();
    await session
      .manage()
      .window()
      .setRect({ width: SIZE.width, height: SIZE.height + 40 });
    return {
      goto: (to) => session.get(to),
      reload: () => session.navigate().refresh(),
      evaluate: (script, value) => session.executeScript(script, value),
      click: ({ x, y }) => session.actions().move({ x, y, duration: 0 }).click().perform(),
      type: (text) => session.actions().sendKeys(text).perform(),
      pressWithControl: (key) => session.actions().keyDown(Key.CONTROL).sendKeys(key).keyUp(Key.CONTROL).perform(),
      close: () => session.quit().finally(stop),
    };
  } catch (error) {
    await stop();
    throw error;
  }
}

export const ENGINES = {
  Chromium: () => withPlaywright(chromium, { executablePath: findBrowser() }),
  Firefox: startFirefox,
  WebKit: () => (findWebKitGtk() ? startWebKitGtk(findWebKitGtk()) : withPlaywright(webkit)),
};
