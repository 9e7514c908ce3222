import { satteri } from '@astrojs/markdown-satteri';
import mdx from '@astrojs/mdx';
import preact from '@astrojs/preact';
import { defineConfig } from 'astro/config';
import { markTerms } from './src/course/glossary.ts';
import { markdownOptions } from './src/course/markdown.ts';
import { offlineCopy } from './src/course/offline-copy.ts';
import { searchIndex } from './src/course/search-index.ts';
import buildKernel from './src/kernel/build.ts';
import { sandboxWorkerPlugin } from './src/sandbox/bundle.ts';
import { SCRIPT_GROUPS } from './src/setup/script-groups.ts';
import { leanP5Plugin } from './src/stage/lean-p5.ts';
import { offlineP5Plugin } from './src/stage/offline-p5.ts';

await buildKernel();

export default defineConfig({
  base: process.env.SCHOOLING_BASE ?? '/',
  trailingSlash: 'always',
  devToolbar: { enabled: false },
  integrations: [mdx(), preact(), searchIndex, offlineCopy],
  markdown: {
    syntaxHighlight: false,
    processor: satteri({ ...markdownOptions, hastPlugins: [markTerms, ...markdownOptions.hastPlugins] }),
  },
  vite: {
    plugins: [sandboxWorkerPlugin, offlineP5Plugin, leanP5Plugin],
    // The language service is one large file, fetched only on first use.
    build: { chunkSizeWarningLimit: 5000 },
    environments: { client: { build: { rolldownOptions: { output: { codeSplitting: { groups: SCRIPT_GROUPS } } } } } },
    worker: { format: 'es' },
    // Scripts find each other by relative paths, so that an export works in any folder.
    experimental: { renderBuiltUrl: (_file, { ssr }) => (ssr ? undefined : { relative: true }) },
  },
});
