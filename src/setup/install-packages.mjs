// Plain JavaScript with no dependencies: it runs on Node 20, before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fetchNodeIfNeeded, useForScripts } from './node-for-tools.mjs';

const STAMP = 'node_modules/.schooling-lock';

/**
 * Runs `npm install`. npm picks each package's binaries for the Node that it runs on, so that can be given.
 * @param {string[]} flags
 * @param {string} [node]
 */
function install(flags, node) {
  const script = process.env.npm_execpath ?? '';
  const npm = node && script.endsWith('npm-cli.js') ? `"${node}" "${script}"` : 'npm';
  const { status } = spawnSync(`${npm} install --no-save --no-audit --no-fund ${flags.join(' ')}`, {
    stdio: 'inherit',
    shell: true,
    // `npm pack --dry-run` and `npm install --global` pass their flags on to here, where they must not hold.
    env: { ...process.env, SCHOOLING_IS_INSTALLING: '1', npm_config_dry_run: 'false', npm_config_global: 'false' },
  });
  return status === 0;
}

try {
  const node = fetchNodeIfNeeded(install);
  const wanted = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');
  if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== wanted) {
    console.log('Installing packages. This takes a minute, the first time only.');
    if (!install(['--include=dev', '--loglevel=error'], node)) {
      throw new Error('The packages could not be installed. Check the network, then run the command again.');
    }
    writeFileSync(STAMP, wanted);
  }
  useForScripts(node);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}
