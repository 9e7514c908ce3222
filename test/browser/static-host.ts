import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';

/** A plain static server for a folder, on a free port of this machine. */
export async function serveFolder(folder) {
  const server = createServer(sirv(folder, { dev: true })).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  return {
    port,
    address: `http://localhost:${port}/`,
    stop() {
      server.close().closeAllConnections();
      return once(server, 'close');
    },
  };
}
