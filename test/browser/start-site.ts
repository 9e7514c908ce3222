import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Serves the built site with the command that `npm start` ends in, on a free port, and reads the address it prints. */
export default async function startSite() {
  const server = spawn(process.execPath, ['src/cli/main.ts', 'serve', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [output] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  const address = /http:\S+/.exec(String(output))?.[0];
  if (!address) throw new Error('The site did not start.');
  process.env.SITE_ADDRESS = address;
  return () => server.kill();
}
