import { defineConfig } from '@playwright/test';
import { findBrowserForTests } from '../src/setup/find-browser.ts';

export default defineConfig({
  testDir: 'browser',
  outputDir: 'results',
  globalSetup: './browser/start-site.ts',
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 150_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: {
    baseURL: process.env.SITE_ADDRESS,
    viewport: { width: 1366, height: 768 },
    // Each test would otherwise download the whole site. The offline tests turn this back on.
    serviceWorkers: 'block',
    actionTimeout: 30_000,
    launchOptions: {
      executablePath: findBrowserForTests(),
      args: [
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-quic',
        '--disable-gpu',
        // No other host can be reached. A page at classroom.test is an insecure context, as one at a teacher's address is.
        '--host-resolver-rules=MAP classroom.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE localhost',
      ],
    },
  },
});
