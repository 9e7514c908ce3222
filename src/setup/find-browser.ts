import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const WINDOWS_COMMANDS = ['chrome.exe', 'msedge.exe'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

export function findOnPath(commands: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(existsSync);
}

/** The browser for tests: SCHOOLING_BROWSER if set, else an installed Chrome, Chromium or Edge. */
export function findBrowser(): string | undefined {
  const chosen = process.env.SCHOOLING_BROWSER;
  if (chosen) {
    if (!existsSync(chosen)) throw new Error(`SCHOOLING_BROWSER is set to ${chosen}, but there is no such file.`);
    return chosen;
  }
  return (
    findOnPath([...COMMANDS, ...WINDOWS_COMMANDS]) ?? [...USUAL_PLACES, chromium.executablePath()].find(existsSync)
  );
}
