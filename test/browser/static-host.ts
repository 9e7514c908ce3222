import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import sirv from 'sirv';

/** A plain static server for a folder, on a free port of this machine. `notFound` is the page for a missing address. */
export async function serveFolder(folder, notFound) {
  const onNoMatch = (_request, response) =>
    response.writeHead(404, { 'Content-Type': 'text/html' }).end(notFound && readFileSync(`${folder}/${notFound}`));
  const server = createServer(sirv(folder, { dev: true, onNoMatch })).listen(0, '127.0.0.1');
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
