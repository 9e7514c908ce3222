import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import compression from '@polka/compression';
import { cliText } from '../i18n/cli.ts';
import { fill } from '../i18n/template.ts';
import { sendFromSite } from './send-file.ts';

/** Serves the built site, to this computer or with `isShared` to its whole network. Resolves to its addresses. */
export function serve(site: string, port: number, isShared: boolean): Promise<string[]> {
  const files: RequestListener = (request, response) => sendFromSite(site, request, response);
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
