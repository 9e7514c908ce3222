import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Starts a command that serves the site, and reads the first address that it prints. */
export async function startServer(command, args, options = {}) {
  const server = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'inherit'] });
  const [output] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  const address = /http:\S+/.exec(String(output))?.[0];
  if (!address) throw new Error('The site did not start.');
  return { address, stop: () => server.kill() };
}

/** Serves the built site with the command that `npm start` ends in, on a free port. */
export default async function startSite() {
  const { address, stop } = await startServer(process.execPath, ['lib/cli/main.js', 'serve', '--port', '0']);
  process.env.SITE_ADDRESS = address;
  return stop;
}
