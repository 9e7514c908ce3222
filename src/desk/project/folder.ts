import { strToU8, zipSync } from 'fflate';
import { projectText } from '../../i18n/project.ts';
import { routeTo } from '../../routing/routes.ts';
import { compilePlainly } from '../../runner/compile/compile.ts';
import { MODULE_PARAMETERS } from '../../runner/module-links.ts';
import type { SourceFiles } from '../../runner/program.ts';
import { WATER } from '../../stage/picture.ts';

export const LIBRARIES = ['p5.min.js', 'p5-license.txt', 'schooling.js'] as const;

// Plain scripts, because a browser will not load modules from a file on disk.
function scriptOf(name: string, source: string): string {
  const code = compilePlainly(source);
  return `schooling.define(${JSON.stringify(name)}, (${MODULE_PARAMETERS}) => {\n${code}\n});\n`;
}

function pageOf(scripts: string[]): string {
  const tags = ['libraries/p5.min.js', 'libraries/schooling.js', ...scripts].map(
    (path) => `<script src="${encodeURI(path)}"></script>`,
  );
  return `<!doctype html>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<!-- p5 would otherwise ask a server for translations. -->
<meta http-equiv="Content-Security-Policy" content="connect-src 'none'">
<title>${projectText.title}</title>
<style>
  body { margin: 0; display: grid; justify-items: center; gap: 0.5rem; background: #04131f; color: #e8f4f8; font-family: system-ui; }
  canvas { background: linear-gradient(${WATER.join(', ')}); }
</style>
<body>
${tags.join('\n')}
<script>schooling.start();</script>
`;
}

/** The project as a folder that runs by itself, with the whole of p5. */
export async function zipFolder(sources: SourceFiles): Promise<Uint8Array<ArrayBuffer>> {
  const files: Record<string, string> = { 'README.txt': projectText.readme };
  const scripts = Object.entries(sources).map(([name, source]) => {
    const path = `scripts/${name.replace(/\.ts$/, '.js')}`;
    Object.assign(files, { [`source/${name}`]: source, [path]: scriptOf(name, source) });
    return path;
  });
  files['index.html'] = pageOf(scripts);
  for (const name of LIBRARIES) {
    const response = await fetch(routeTo(`aquarium/libraries/${name}`));
    if (!response.ok) throw new Error(`${response.url}: ${response.status}`);
    files[`libraries/${name}`] = await response.text();
  }
  const entries = Object.entries(files).map(([path, text]) => [`${projectText.folder}/${path}`, strToU8(text)]);
  return new Uint8Array(zipSync(Object.fromEntries(entries)));
}
