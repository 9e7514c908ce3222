import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { close, createIndex } from 'pagefind';

const NOT_PROSE = [
  '.desk',
  '.sketch',
  '.board',
  '.katex',
  '.option',
  '.kicker',
  '.phase',
  '.diagram',
  '.onwards',
  '[popover]',
  'noscript',
];

/** Indexes the built pages for the search page. Only what is inside `data-pagefind-body` is read. */
export const searchIndex: AstroIntegration = {
  name: 'search-index',
  hooks: {
    'astro:build:done': async ({ dir }) => {
      const { index, errors } = await createIndex({ excludeSelectors: NOT_PROSE });
      const added = await index?.addDirectory({ path: fileURLToPath(dir) });
      const written = await index?.writeFiles({ outputPath: fileURLToPath(new URL('pagefind', dir)) });
      await close();
      const all = [errors, added?.errors, written?.errors].flatMap((list) => list ?? []);
      if (all.length > 0) throw new Error(`The search index could not be built: ${all.join('; ')}`);
    },
  },
};
