import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import { afterAll, beforeEach, expect, it } from 'vitest';
import { relocate } from '../../src/cli/relocate.ts';
import { sendFromSite } from '../../src/cli/send-file.ts';

const folder = mkdtempSync(join(tmpdir(), 'schooling-'));
const site = join(folder, 'dist');
const server = createServer((asked, response) => sendFromSite(site, asked, response)).listen(0, '127.0.0.1');
await once(server, 'listening');

function build(files) {
  rmSync(site, { recursive: true, force: true });
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(site, path)), { recursive: true });
    writeFileSync(join(site, path), content);
  }
}

async function get(path, headers = {}) {
  const [response] = await once(
    request({ host: '127.0.0.1', port: server.address().port, path, headers }).end(),
    'response',
  );
  return { status: response.statusCode, body: await text(response), cache: response.headers['cache-control'] };
}

beforeEach(() => build({ 'index.html': 'home', 'lab/index.html': 'lab', '404.html': 'lost', '_astro/old.js': 'old' }));
afterAll(() => {
  server.close().closeAllConnections();
  rmSync(folder, { recursive: true });
});

it('serves what is there after a new build, and says so during one', async () => {
  expect(await get('/_astro/old.js')).toEqual({ status: 200, body: 'old', cache: 'max-age=31536000, immutable' });
  build({});
  expect(await get('/')).toMatchObject({ status: 503, body: expect.stringContaining('being built') });
  build({ 'index.html': 'a longer home', '404.html': 'lost again', '_astro/new.js': 'new' });
  expect(await get('/_astro/old.js')).toEqual({ status: 404, body: 'lost again', cache: 'no-store' });
  expect(await get('/_astro/new.js')).toMatchObject({ status: 200, body: 'new' });
  expect(await get('/?q=1')).toEqual({ status: 200, body: 'a longer home', cache: 'no-cache' });
});

it('serves a page with or without its last slash', async () => {
  for (const path of ['/lab', '/lab/', '/lab?present']) expect((await get(path)).body).toBe('lab');
});

it('answers any address and range, and with nothing from outside the site', async () => {
  writeFileSync(join(folder, 'outside.txt'), 'outside');
  const part = fc.constantFrom(
    '/',
    '/',
    '..',
    '%2e%2e',
    '%',
    '%00',
    '%5c',
    'lab',
    '_astro',
    'old.js',
    'outside.txt',
    'x'.repeat(300),
  );
  const range = fc.constantFrom('', 'bytes=0-', 'bytes=9-1', 'bytes=99-', 'bytes=-0', 'fish');
  await fc.assert(
    fc.asyncProperty(fc.array(part, { maxLength: 6 }), range, async (parts, wanted) => {
      const { status, body } = await get(`/${parts.join('')}`, { range: wanted });
      expect(status).toBeLessThan(500);
      expect(body).not.toBe('outside');
    }),
    { numRuns: 300 },
  );
});

it('makes the addresses of an exported page relative, and leaves its words alone', () => {
  const words = fc
    .array(fc.constantFrom(' href="/a/lab/"', '&lt;a', ' src="/a/', '>', 'fisk', ' '))
    .map((all) => all.join(''));
  const page = (home, prose) =>
    `<link rel="icon" href="${home}favicon.svg"><a title="a > b" href="${home}lab/">${prose}</a><a href="//other/"></a><astro-island ssr component-url="${home}_astro/a.js">`;
  fc.assert(
    fc.property(
      words,
      (prose) => void expect(relocate(page('/a/', prose), 'modules/8/index.html')).toBe(page('../../', prose)),
    ),
  );
});
