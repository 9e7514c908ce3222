import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { generateSW } from 'workbox-build';

// These two are copied into the service worker as text, so they can use nothing else in this file.
const lacksLastSlash = ({ request, url }: { request: Request; url: URL }): boolean =>
  request.mode === 'navigate' && !/(\/|\.\w+)$/.test(url.pathname);

const addLastSlash = async ({ request, url }: { request: Request; url: URL }): Promise<Response> =>
  (await caches.match(`${url.pathname}/index.html`, { ignoreSearch: true }))
    ? Response.redirect(`${url.pathname}/${url.search}`)
    : fetch(request);

/** Writes the service worker that stores the whole site. It must come after everything else that writes files. */
export const offlineCopy: AstroIntegration = {
  name: 'offline-copy',
  hooks: {
    'astro:build:done': async ({ dir }) => {
      const { warnings } = await generateSW({
        globDirectory: fileURLToPath(dir),
        globPatterns: ['**/*'],
        // Older font formats that no browser with service workers asks for, and Pagefind's own search boxes.
        globIgnores: ['**/*.{woff,ttf}', 'pagefind/*-ui.*', 'pagefind/pagefind-highlight.js'],
        swDest: fileURLToPath(new URL('service-worker.js', dir)),
        maximumFileSizeToCacheInBytes: 8 * 2 ** 20,
        dontCacheBustURLsMatching: /^_astro\//,
        ignoreURLParametersMatching: [/.*/],
        runtimeCaching: [{ urlPattern: lacksLastSlash, handler: addLastSlash }],
        inlineWorkboxRuntime: true,
        sourcemap: false,
        // A new release waits until every tab of the old one is closed, so no page changes under a student's hands.
        skipWaiting: false,
        clientsClaim: true,
      });
      if (warnings.length > 0) throw new Error(warnings.join('\n'));
    },
  },
};
