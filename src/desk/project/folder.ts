import { strToU8, zipSync } from 'fflate';
import { projectText } from '#text/project.ts';
import { routeToShared } from '../../routing/routes.ts';
import { type Album, blobOf } from '../../runner/album.ts';
import { compilePlainly } from '../../runner/compile/compile.ts';
import { MODULE_PARAMETERS } from '../../runner/module-links.ts';
import { isP5Sketch, type SourceFiles } from '../../runner/program.ts';
import { WATER } from '../../stage/picture.ts';
import { sketchFolder } from './sketch-folder.ts';

export const LIBRARIES = ['p5.min.js', 'p5-license.txt', 'schooling.js', 'p5-1.min.js', 'p5.sound.min.js'] as const;

/** What a folder holds: its own text files, and the site's `LIBRARIES` under the names that they get there. */
export interface Folder {
  files: Record<string, string>;
  libraries: Record<string, (typeof LIBRARIES)[number]>;
  pictureFolder: string;
}

/** As JSON that is safe inside a `<script>`. */
const inScript = (value: unknown): string => JSON.stringify(value).replaceAll('<', '\\u003c');

// Plain scripts, because a browser will not load modules from a file on disk.
function scriptOf(name: string, source: string): string {
  const code = compilePlainly(source);
  return `schooling.define(${JSON.stringify(name)}, (${MODULE_PARAMETERS}) => {\n${code}\n});\n`;
}

function pageOf(scripts: string[], album: Album): string {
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
<script>schooling.start(${Object.keys(album).length > 0 ? inScript(album) : ''});</script>
`;
}

function courseFolder(sources: SourceFiles, album: Album): Folder {
  const files: Record<string, string> = { 'README.txt': projectText.readme };
  const scripts = Object.entries(sources).map(([name, source]) => {
    const path = `scripts/${name.replace(/\.ts$/, '.js')}`;
    Object.assign(files, { [`source/${name}`]: source, [path]: scriptOf(name, source) });
    return path;
  });
  files['index.html'] = pageOf(scripts, album);
  return { files, libraries: { 'p5.min.js': 'p5.min.js', 'schooling.js': 'schooling.js' }, pictureFolder: 'pictures/' };
}

/** The project as a folder that runs by itself, with the whole of p5. */
export async function zipFolder(sources: SourceFiles, album: Album): Promise<Uint8Array<ArrayBuffer>> {
  const { files, libraries, pictureFolder } = (isP5Sketch(sources) ? sketchFolder : courseFolder)(sources, album);
  const entries = Object.entries(files).map(([path, text]): [string, Uint8Array] => [path, strToU8(text)]);
  for (const [path, name] of Object.entries({ ...libraries, 'p5-license.txt': 'p5-license.txt' })) {
    const response = await fetch(routeToShared(`aquarium/libraries/${name}`));
    if (!response.ok) throw new Error(`${response.url}: ${response.status}`);
    entries.push([`libraries/${path}`, new Uint8Array(await response.arrayBuffer())]);
  }
  for (const [name, photo] of Object.entries(album)) {
    // A name from someone else's link must not lead out of the folder.
    const path = name
      .split(/[\\/]/)
      .filter((part) => /[^.]/.test(part))
      .join('/');
    entries.push([pictureFolder + path, new Uint8Array(await blobOf(photo).arrayBuffer())]);
  }
  return new Uint8Array(
    zipSync(Object.fromEntries(entries.map(([path, bytes]) => [`${projectText.folder}/${path}`, bytes]))),
  );
}
