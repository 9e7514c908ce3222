// Plain JavaScript with no dependencies: it runs on Node 20, before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const STAMP = 'node_modules/.schooling-lock';
const wanted = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== wanted) {
  console.log('Installing packages. This takes a minute, the first time only.');
  // Engine warnings are noise here: the packages include the Node version that the tools run on.
  const { status } = spawnSync('npm install --no-save --include=dev --no-audit --no-fund --loglevel=error', {
    stdio: 'inherit',
    shell: true,
    // `npm pack --dry-run` and `npm install --global` pass their flags on to here, where they must not hold.
    env: { ...process.env, SCHOOLING_IS_INSTALLING: '1', npm_config_dry_run: 'false', npm_config_global: 'false' },
  });
  if (status !== 0) {
    console.error('The packages could not be installed. Check the network, then run the command again.');
    process.exit(1);
  }
  writeFileSync(STAMP, wanted);
}
