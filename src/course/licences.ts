import { existsSync, readdirSync, readFileSync } from 'node:fs';

export interface Licence {
  name: string;
  version: string;
  /** The short name, such as MIT. */
  kind: string;
  text: string;
}

interface Manifest {
  version: string;
  license?: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

/** Packages that build or test the site and leave nothing in it. Any other is credited, so a new one is never missed. */
const TOOLS =
  /^(@(astrojs|axe-core|biomejs|playwright|types)\/.*|boids|dictionary-.*|esbuild|fake-indexeddb|fast-check|github-slugger|hunspell-asm|preact-render-to-string|puppeteer-core|satteri|selenium-webdriver|sirv|vitest|workbox-build|yaml|yuka)$/;
/** Tools that leave a little of their own code in the site, but none of the packages that they use. */
const LEAVE_A_RUNTIME = ['astro', '@astrojs/preact', 'assemblyscript', 'pagefind', 'workbox-core'];

const manifestIn = (folder: string): Manifest => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));

/** The licence of every package that the site or the command has code or fonts from. */
export function listLicences(): Licence[] {
  const direct = Object.keys(manifestIn('.').devDependencies ?? {}).filter((name) => !TOOLS.test(name));
  const folders = new Set([...direct, ...LEAVE_A_RUNTIME].map((name) => `node_modules/${name}`));
  const licences = new Map<string, Licence>();
  for (const folder of folders) {
    const name = folder.replace(/.*node_modules\//, '');
    const { version, license = '', dependencies = {} } = manifestIn(folder);
    const files = readdirSync(folder, { withFileTypes: true }).filter(
      (file) => file.isFile() && /^(licen[cs]e|notice)/i.test(file.name),
    );
    const text = files.map((file) => readFileSync(`${folder}/${file.name}`, 'utf8').trim()).join('\n\n');
    licences.set(name, { name, version, kind: license, text });
    for (const needed of LEAVE_A_RUNTIME.includes(name) ? [] : Object.keys(dependencies)) {
      const nested = `${folder}/node_modules/${needed}`;
      if (!TOOLS.test(needed)) folders.add(existsSync(nested) ? nested : `node_modules/${needed}`);
    }
  }
  return [...licences.values()].sort((a, b) => a.name.replace('@', '').localeCompare(b.name.replace('@', ''), 'en'));
}
