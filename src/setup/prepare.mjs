// npm runs this before it packs the project or installs it from git, and also after any `npm install` in a checkout.
import { spawnSync } from 'node:child_process';

// An install that install-packages.mjs started is on its way to a build already.
if (!process.env.SCHOOLING_IS_INSTALLING) {
  // Standard output is left to `npm pack`, which prints the file's name there.
  const { status } = spawnSync('npm run --silent build', { stdio: ['ignore', 2, 2], shell: true });
  process.exit(status ?? 1);
}
