import { spawnSync } from 'node:child_process';
import { findBrowser, findOnPath } from './find-browser.ts';

// The system's package comes first: it brings its libraries, and needs no download host.
const canUseApt = process.getuid?.() === 0 && findOnPath(['apt-get']) !== undefined;
const installers = [
  ...(canUseApt ? ['apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium'] : []),
  'playwright install chromium',
];

for (const command of installers) {
  if (findBrowser()) break;
  console.log(`No browser found. Running: ${command}`);
  spawnSync(command, { stdio: 'inherit', shell: true });
}

if (!findBrowser()) {
  console.error('No browser could be installed. Install Chrome, Chromium or Edge, or set SCHOOLING_BROWSER to one.');
  process.exit(1);
}
