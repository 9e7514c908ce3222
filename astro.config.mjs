import { resolve } from 'node:path';
import { satteri } from '@astrojs/markdown-satteri';
import mdx from '@astrojs/mdx';
import preact from '@astrojs/preact';
import { defineConfig } from 'astro/config';
import { markTerms } from './src/course/glossary.ts';
import { markdownOptions } from './src/course/markdown.ts';
import { offlineCopy } from './src/course/offline-copy.ts';
import { searchIndex } from './src/course/search-index.ts';
import { libraryCommentsPlugin, translatedSites } from './src/course/translation/build.ts';
import { originalHeadingIds } from './src/course/translation/heading-ids.ts';
import { BUILT_LANGUAGE, MESSAGES_FOLDER, prefixOf } from './src/course/translation/languages.ts';
import buildKernel from './src/kernel/build.ts';
import { sandboxWorkerPlugin } from './src/sandbox/bundle.ts';
import { SCRIPT_GROUPS, WORKER_GROUPS } from './src/setup/script-groups.ts';
import { leanP5Plugin } from './src/stage/lean-p5.ts';
import { offlineP5Plugin } from './src/stage/offline-p5.ts';

await buildKernel();

const home = (process.env.SCHOOLING_BASE ?? '').replace(/^\/?(.*?)\/?$/, '/$1/').replace('//', '/');
const prefix = prefixOf(BUILT_LANGUAGE);

/** @type {import('astro').AstroIntegration} */
const nearDirective = {
  name: 'near-directive',
  hooks: {
    'astro:config:setup': ({ addClientDirective }) =>
      addClientDirective({ name: 'near', entrypoint: './src/setup/near-directive.ts' }),
  },
};

export default defineConfig({
  base: home + prefix,
  cacheDir: `node_modules/.astro/${BUILT_LANGUAGE}`,
  build: prefix ? { assetsPrefix: home } : {},
  trailingSlash: 'always',
  devToolbar: { enabled: false },
  integrations: [mdx(), preact(), nearDirective, ...(prefix ? [] : [translatedSites, searchIndex, offlineCopy])],
  markdown: {
    syntaxHighlight: false,
    processor: satteri({
      ...markdownOptions,
      hastPlugins: [originalHeadingIds, markTerms, ...markdownOptions.hastPlugins],
    }),
  },
  vite: {
    plugins: [sandboxWorkerPlugin, offlineP5Plugin, leanP5Plugin, libraryCommentsPlugin],
    resolve: { alias: { '#text': resolve(MESSAGES_FOLDER, BUILT_LANGUAGE) } },
    define: { 'import.meta.env.LANGUAGE_PREFIX': JSON.stringify(prefix) },
    // The language service is one large file, fetched only on first use.
    build: { chunkSizeWarningLimit: 5000 },
    environments: { client: { build: { rolldownOptions: { output: { codeSplitting: { groups: SCRIPT_GROUPS } } } } } },
    worker: {
      format: 'es',
      plugins: () => [libraryCommentsPlugin],
      rolldownOptions: { output: { codeSplitting: { groups: WORKER_GROUPS } } },
    },
    // Scripts find each other by relative paths, so that an export works in any folder.
    experimental: { renderBuiltUrl: (file, { ssr }) => (ssr ? home + file : { relative: true }) },
  },
});
