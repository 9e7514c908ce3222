import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { codeTable } from './code-table.ts';
import { translateCode } from './code-words.ts';
import { BUILT_LANGUAGE, TRANSLATIONS } from './languages.ts';

const ASTRO = 'node_modules/astro/bin/astro.mjs';

/**
 * Builds the site again for each translation, into a folder of its own. So no page or script holds a word of another
 * language, and nothing is looked up while it runs. Scripts and fonts are named by their content, and share one folder.
 */
export const translatedSites: AstroIntegration = {
  name: 'translated-sites',
  hooks: {
    'astro:build:done': ({ dir }) => {
      const site = fileURLToPath(dir);
      for (const language of TRANSLATIONS) {
        const folder = join(site, language);
        execFileSync(process.execPath, [ASTRO, 'build', '--silent', '--outDir', folder], {
          env: { ...process.env, SCHOOLING_LANGUAGE: language },
          stdio: 'inherit',
        });
        cpSync(join(folder, '_astro'), join(site, '_astro'), { recursive: true });
        for (const shared of ['_astro', 'favicon.svg']) rmSync(join(folder, shared), { recursive: true });
      }
    },
  },
};

/** The library's source with its comments translated, for the hover docs and the stepper. */
export const libraryCommentsPlugin = {
  name: 'library-comments',
  enforce: 'pre' as const,
  load(id: string): string | undefined {
    const [, path] = /^(.*\/src\/library\/[\w-]+\.ts)\?raw$/.exec(id) ?? [];
    if (!path) return undefined;
    const comments = new Map([...codeTable(BUILT_LANGUAGE)].filter(([words]) => words.startsWith('/')));
    return `export default ${JSON.stringify(translateCode(readFileSync(path, 'utf8'), comments))}`;
  },
};
