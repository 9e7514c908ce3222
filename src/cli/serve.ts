import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import compression from '@polka/compression';
import sirv from 'sirv';
import { cliText } from '../i18n/cli.ts';
import { fill } from '../i18n/template.ts';

/** Serves the built site, to this computer or with `isShared` to its whole network. Resolves to its addresses. */
export function serve(site: string, port: number, isShared: boolean): Promise<string[]> {
  const notFound = readFileSync(join(site, '404.html'));
  const files = sirv(site, {
    etag: true,
    // Built files have their content's hash in their name. Pages must be asked for again, to see a new release.
    setHeaders: (response, path) =>
      response.setHeader('Cache-Control', path.startsWith('/_astro/') ? 'max-age=31536000, immutable' : 'no-cache'),
    onNoMatch: (_request, response) =>
      response.writeHead(404, { 'Content-Type': 'text/html; charset=utf-8' }).end(notFound),
  });
  // Worth the work only when a class shares one wireless network.
  const compress = compression();
  const server = createServer(
    isShared ? (request, response) => compress(request, response, () => files(request, response)) : files,
  );
  return new Promise((resolve, reject) => {
    server.once('error', (error: NodeJS.ErrnoException) => {
      reject(error.code === 'EADDRINUSE' ? new Error(fill(cliText.portTaken, { port, other: port + 1 })) : error);
    });
    server.listen(port, isShared ? undefined : '127.0.0.1', () => {
      const cards = Object.values(networkInterfaces()).flat();
      const shared = cards.flatMap((card) =>
        isShared && card?.family === 'IPv4' && !card.internal ? card.address : [],
      );
      resolve(['localhost', ...shared].map((host) => `http://${host}:${(server.address() as AddressInfo).port}/`));
    });
  });
}
