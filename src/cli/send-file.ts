import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import send from 'send';
import { cliText } from '../i18n/cli.ts';

/** Answers from what is on the disk now: the site may be built again, or be half built, at any moment. */
export function sendFromSite(
  site: string,
  request: IncomingMessage,
  response: ServerResponse,
  path = pathOf(request),
): void {
  send(request, path, { root: site, cacheControl: false })
    // Built files have their content's hash in their name. Pages must be asked for again, to see a new release.
    .on('headers', () =>
      response.setHeader('Cache-Control', path.startsWith('/_astro/') ? 'max-age=31536000, immutable' : 'no-cache'),
    )
    .on('directory', () =>
      path.endsWith('/') ? refuse(site, path, response, 404) : sendFromSite(site, request, response, `${path}/`),
    )
    .on('error', ({ status = 500 }: { status?: number }) => refuse(site, path, response, status))
    .pipe(response);
}

function pathOf({ url = '/' }: IncomingMessage): string {
  return url.replace(/[?#].*/, '');
}

async function refuse(site: string, path: string, response: ServerResponse, status: number): Promise<void> {
  const pageIn = (folder: string): Promise<Buffer | undefined> =>
    readFile(join(site, folder, '404.html')).catch(() => undefined);
  const page = (await pageIn(/^\/([a-z]+)\//.exec(path)?.[1] ?? '')) ?? (await pageIn(''));
  if (response.headersSent) return void response.destroy();
  for (const name of response.getHeaderNames()) response.removeHeader(name);
  const headers = { 'Content-Type': `text/${page ? 'html' : 'plain'}; charset=utf-8`, 'Cache-Control': 'no-store' };
  if (page) response.writeHead(status, headers).end(page);
  else response.writeHead(503, { ...headers, 'Retry-After': 5, Refresh: 5 }).end(cliText.beingBuilt);
}
