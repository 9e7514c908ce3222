import { sketchText } from '#text/p5.ts';
import { projectText } from '#text/project.ts';
import type { Album } from '../../runner/album.ts';
import { compileOrThrow } from '../../runner/compile/compile.ts';
import { ASYNC_SETUP, withoutTypes } from '../../runner/compile/javascript.ts';
import { maskText } from '../../runner/compile/mask.ts';
import { scriptOrder } from '../../runner/p5/script-order.ts';
import type { SourceFiles } from '../../runner/program.ts';
import type { Folder } from './folder.ts';

const ONLY_IN_P5_2 = [ASYNC_SETUP, /\bsplineVertex\s*\(/];
const USES_SOUND =
  /\b(?:loadSound|soundFormats|userStartAudio|getAudioContext)\b|\bnew\s+p5\.(?!Vector|Image|Color|Table)/;

/** A browser will not let p5 fetch a picture from a disk. This looks them up as the tank does. */
const picturesScript = (album: Album): string => `{
  const pictures = ${JSON.stringify(album)};
  const last = (path) => path.replace(/.*\\//, '').toLowerCase();
  const load = p5.prototype.loadImage;
  p5.prototype.loadImage = function (path, onLoad, onError) {
    const picture = pictures[path] ?? pictures[Object.keys(pictures).find((name) => last(name) === last(path))];
    const resize = (image) => {
      if (picture && image.width !== picture.width) image.resize(picture.width, picture.height);
      return onLoad ? onLoad(image) : image;
    };
    return load.call(this, picture?.data ?? path, resize, onError);
  };
}
`;

/** A sketch as p5's own editor would give it: its files as they are, and a page that loads them. */
export function sketchFolder(sources: SourceFiles, album: Album): Folder {
  const program = compileOrThrow(sources);
  const code = Object.values(sources).map(maskText).join('\n');
  const isNewer = ONLY_IN_P5_2.some((sign) => sign.test(code)) && !/\bpreload\b/.test(code);
  const libraries: Folder['libraries'] = {
    'p5.min.js': isNewer ? 'p5.min.js' : 'p5-1.min.js',
    ...(!isNewer && USES_SOUND.test(code) && { 'p5.sound.min.js': 'p5.sound.min.js' }),
  };
  const pictures = Object.keys(album).length > 0 ? { 'libraries/pictures.js': picturesScript(album) } : undefined;
  const tags = [
    ...Object.keys(libraries).map((name) => `libraries/${name}`),
    ...Object.keys({ ...pictures }),
    ...scriptOrder(program),
  ].map((path) => {
    const kind = program[path] && !program[path].script ? ' type="module"' : '';
    return `<script${kind} src="${path.split('/').map(encodeURIComponent).join('/')}"></script>`;
  });
  const page = `<!doctype html>
<meta charset="utf-8">
<title>${projectText.title}</title>
<style>body { margin: 0; } canvas { display: block; }</style>
<body>
<main></main>
${tags.join('\n')}
`;
  const scripts = Object.fromEntries(Object.entries(sources).map(([name, source]) => [name, withoutTypes(source)]));
  return {
    files: { ...scripts, ...pictures, 'index.html': page, 'README.txt': sketchText.readme },
    libraries,
    pictureFolder: '',
  };
}
