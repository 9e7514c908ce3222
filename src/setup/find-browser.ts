import { existsSync, globSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { chromium, webkit } from '@playwright/test';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const WINDOWS_COMMANDS = ['chrome.exe', 'msedge.exe'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

/** Where a downloaded Firefox is kept. */
export const FIREFOX_FOLDER = resolve('node_modules/.cache/browsers');
const FIREFOX_PLACES = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
];

function chosenBy(variable: string): string | undefined {
  const chosen = process.env[variable];
  if (chosen && !existsSync(chosen)) throw new Error(`${variable} is set to ${chosen}, but there is no such file.`);
  return chosen || undefined;
}

export function findOnPath(commands: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(existsSync);
}

/** SCHOOLING_BROWSER if set, else an installed Chrome, Chromium or Edge. */
export function findBrowser(): string | undefined {
  return (
    chosenBy('SCHOOLING_BROWSER') ??
    findOnPath([...COMMANDS, ...WINDOWS_COMMANDS]) ??
    [...USUAL_PLACES, chromium.executablePath()].find(existsSync)
  );
}

/** Chromium with no window around its pages opens one in half the time, so the tests take that if it is there. */
export function findBrowserForTests(): string | undefined {
  return chosenBy('SCHOOLING_BROWSER') ?? findOnPath(['chromium-headless-shell']) ?? findBrowser();
}

/** SCHOOLING_FIREFOX if set, else an installed or a downloaded Firefox. */
export function findFirefox(): string | undefined {
  const downloaded = globSync('firefox/*/{firefox/firefox,core/firefox.exe,*.app/Contents/MacOS/firefox}', {
    cwd: FIREFOX_FOLDER,
  }).map((path) => join(FIREFOX_FOLDER, path));
  return (
    chosenBy('SCHOOLING_FIREFOX') ??
    findOnPath(['firefox', 'firefox-esr']) ??
    [...FIREFOX_PLACES, ...downloaded].find(existsSync)
  );
}

/** WebKitGTK, as Linux systems package it, with what it needs to run without a screen. */
export function findWebKitGtk(): { driver: string; browser: string } | undefined {
  const driver = findOnPath(['WebKitWebDriver']);
  const [browser] = globSync('/usr/{lib/*,lib,lib64,libexec}/webkit{2gtk-4.1,2gtk-4.0,gtk-6.0}/MiniBrowser');
  const canRun = ['xvfb-run', 'xauth', 'dbus-run-session'].every((command) => findOnPath([command]));
  return driver && browser && canRun ? { driver, browser } : undefined;
}

/** WebKitGTK's driver, or else Playwright's own build of WebKit. */
export function findWebKit(): string | undefined {
  return findWebKitGtk()?.driver ?? [webkit.executablePath()].find(existsSync);
}
