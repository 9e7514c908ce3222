import { spawnSync } from 'node:child_process';
import { FIREFOX_FOLDER, findBrowser, findFirefox, findOnPath, findWebKit } from './find-browser.ts';

const BROWSERS = [
  {
    find: findBrowser,
    debianPackages: 'chromium chromium-headless-shell',
    download: 'playwright install chromium',
    advice: 'Install Chrome, Chromium or Edge, or set SCHOOLING_BROWSER to one.',
  },
  {
    find: findFirefox,
    debianPackages: 'firefox-esr',
    download: `browsers install firefox@stable --path "${FIREFOX_FOLDER}"`,
    advice: 'Install Firefox, or set SCHOOLING_FIREFOX to it.',
  },
  {
    find: findWebKit,
    debianPackages: 'webkit2gtk-driver xvfb xauth dbus dbus-x11',
    download: 'playwright install webkit',
    advice: 'On Linux, install WebKitWebDriver, xvfb and dbus.',
    // Some systems have none to install.
    isOptional: !process.env.CI,
  },
];

const missing = (): typeof BROWSERS => BROWSERS.filter(({ find }) => !find());

function run(command: string): void {
  console.log(`The tests need a browser that is missing. Running: ${command}`);
  spawnSync(command, { stdio: 'inherit', shell: true });
}

// The system's packages come first: they bring their libraries, and need no download host.
if (missing().length > 0 && process.getuid?.() === 0 && findOnPath(['apt-get'])) {
  const packages = missing().map(({ debianPackages }) => debianPackages);
  const install = 'apt-get install -y -qq --no-install-recommends';
  run(`apt-get update -qq && DEBIAN_FRONTEND=noninteractive ${install} ${packages.join(' ')}`);
}
for (const { download } of missing()) run(download);
for (const { advice, isOptional } of missing()) {
  if (isOptional) console.warn(`WebKit could not be installed, so its tests will be skipped. ${advice}`);
  else {
    console.error(`A browser could not be installed. ${advice}`);
    process.exitCode = 1;
  }
}
