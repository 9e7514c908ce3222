import { openingText } from '#text/p5.ts';
import { entriesOf, isZip, STRAY } from '../../browser/zip.ts';
import { TooMuch, Unreadable } from '../../browser/zip-refusal.ts';
import { fill } from '../../i18n/template.ts';
import { controlsIn } from '../../runner/p5/html-controls.ts';
import { SKETCH_FILE, startsASketch } from '../../runner/p5/recognise.ts';
import { PAGE_FILE } from '../../runner/p5/script-order.ts';
import { FILE_SIZE_LIMIT, MAIN_FILE, type SourceFiles } from '../../runner/program.ts';
import { MOST_FILES } from '../../work/project.ts';
import type { ReadFile } from './file-button.tsx';
import { PICTURE_FILE } from './read-photo.ts';

export interface P5Project {
  files: SourceFiles;
  pictures: ReadFile[];
  /** The names of files that the sketch may want, and that cannot be kept. */
  leftOut: string[];
}

interface Entry {
  path: string;
  read(): Uint8Array;
}

const MOST = { bytes: 100 * 2 ** 20, entries: 5000 };
/** The tank has these itself, or their stand-ins. */
const PROVIDED =
  /(?:^|\/)(?:p5(?:\.(?:dom|sound))?(?:[.-]\d[\d.]*)?|dat\.gui|lil-gui(?:\.umd)?|libraries\/pictures)(?:\.min)?\.js$/i;
const NOT_THE_SKETCH = /(?:^|\/)(?:node_modules|\.git)\//;
const COUNTS_VISITS = /\b(?:gtag|dataLayer|_gaq|GoogleAnalyticsObject)\b/;
const WORTH_A_WORD = /\.(?:txt|mp3|wav|ogg|m4a|mp4|webm|mov|ttf|otf|woff2?|json|csv|obj|frag|vert|glsl)$/i;

const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);

/** Notepad may have saved it as UTF-16, or in the code page of Western Europe. */
function textOf(bytes: Uint8Array): string {
  const mark = { 65534: 'utf-16le', 65279: 'utf-16be' }[256 * (bytes[0] ?? 0) + (bytes[1] ?? 0)];
  try {
    return new TextDecoder(mark ?? 'utf-8', { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n');
  } catch {
    return new TextDecoder('windows-1252').decode(bytes).replace(/\r\n?/g, '\n');
  }
}

function entriesIn(picked: ReadFile[]): Entry[] {
  const used = { bytes: 0, entries: 0 };
  const use = (what: keyof typeof used) => (count: number) => {
    used[what] += count;
    if (used[what] > MOST[what]) throw new TooMuch(openingText.tooLarge);
  };
  return picked
    .flatMap(({ name, bytes }): Entry[] =>
      isZip(bytes)
        ? entriesOf(bytes, use('entries')).map(({ path, read }) => {
            let inflated: Uint8Array | undefined;
            return { path, read: () => (inflated ??= read(use('bytes'))) };
          })
        : [{ path: name, read: () => bytes }],
    )
    .filter(({ path }) => !STRAY.test(path) && !NOT_THE_SKETCH.test(path))
    .sort(
      (a, b) =>
        a.path.split('/').length - b.path.split('/').length ||
        Number(/index\.html$/.test(b.path)) - Number(/index\.html$/.test(a.path)),
    );
}

const htmlOf = (page: Entry): string => textOf(page.read()).replace(/<!--[\s\S]*?-->/g, '');

/** The page's sliders and buttons, as a script that puts them on any page. */
function controlsOf(page: Entry): SourceFiles {
  const controls = controlsIn(htmlOf(page).replace(/<script\b[\s\S]*?<\/script/gi, ''));
  const html = controls.map((one) => `  ${one.html.replace(/\s+/g, ' ').replace(/[\\`$]/g, '\\$&')}\n`).join('');
  return html
    ? { [PAGE_FILE]: `// ${openingText.pageControls}\ndocument.body.insertAdjacentHTML('beforeend', \`\n${html}\`);\n` }
    : {};
}

/** The scripts that a page runs, in its order. One that is written in the page itself counts as a file. */
function scriptsOf(page: Entry, entries: Entry[]): Entry[] {
  return [...htmlOf(page).matchAll(/<script\b([^>]*)>([\s\S]*?)<\/script/gi)].flatMap(
    ([, attributes = '', code = '']) => {
      const [, , quoted, bare] = /\bsrc\s*=\s*(?:(["'])(.*?)\1|([^\s>]+))/i.exec(attributes) ?? [];
      const source = quoted ?? bare;
      if (source === undefined) {
        const read = (): Uint8Array => new TextEncoder().encode(code.replace(/^\s*\n/, ''));
        const isCode =
          code.trim() &&
          !/\btype\s*=\s*["']?(?!text\/javascript|module|["'])/i.test(attributes) &&
          !COUNTS_VISITS.test(code);
        return isCode ? { path: folderOf(page.path) + (startsASketch(code) ? SKETCH_FILE : 'index.js'), read } : [];
      }
      if (/^(?:\w+:)?\/\//.test(source)) return [];
      const base = `file:///${encodeURI(page.path)}`;
      if (!URL.canParse(source, base)) return [];
      const addressOf = (path: string): string => new URL(path, base).pathname.toLowerCase();
      const found = entries.find(({ path }) => addressOf(`/${encodeURI(path)}`) === addressOf(source));
      // A module brings its own imports.
      const isModule = found && /\btype\s*=\s*["']?module/i.test(attributes);
      return isModule
        ? entries.filter(({ path }) => path.endsWith('.js') && path.startsWith(folderOf(found.path)))
        : (found ?? []);
    },
  );
}

/** Names that a link and a file system can both hold. Two of one name are told apart by a number. */
function named(scripts: Entry[]): SourceFiles {
  const files: SourceFiles = {};
  for (const { path, read } of scripts) {
    const stem = nameOf(path)
      .replace(/\.\w+$/, '')
      .replace(/[^\p{L}\d._-]+/gu, '-')
      .slice(0, 50);
    let name = `${stem}.js`;
    for (let count = 2; name in files; count++) name = `${stem}-${count}.js`;
    files[name] = textOf(read());
    if ((files[name]?.length ?? 0) > FILE_SIZE_LIMIT) throw new Unreadable(fill(openingText.fileTooLarge, { name }));
  }
  return files;
}

/** The sketch in a zip from p5's editor, or in some loose files. Throws an `Unreadable` or a `TooMuch`. */
export function readP5Project(picked: ReadFile[]): P5Project {
  const entries = entriesIn(picked);
  const isOwn = ({ path, read }: Entry): boolean =>
    !PROVIDED.test(path) && (read().length <= FILE_SIZE_LIMIT || !/\.min\.js$|lib/.test(path));
  const isStart = ({ read }: Entry): boolean => startsASketch(textOf(read()));
  const picturesUnder = (root: string): ReadFile[] =>
    entries.flatMap(({ path, read }) =>
      path.startsWith(root) && PICTURE_FILE.test(path) ? { name: path.slice(root.length), bytes: read() } : [],
    );

  const downloaded = entries.find(({ path }) => `/${path}`.endsWith(`/source/${MAIN_FILE}`));
  if (downloaded) {
    const folder = folderOf(downloaded.path);
    const sources = entries.filter(({ path }) => folderOf(path) === folder && path.endsWith('.ts'));
    const files = Object.fromEntries(sources.map(({ path, read }) => [nameOf(path), textOf(read())]));
    return { files, pictures: picturesUnder(folder.replace(/source\/$/, 'pictures/')), leftOut: [] };
  }

  const loose = entries.filter((entry) => /\.js$/i.test(entry.path) && isOwn(entry));
  const pages = entries
    .filter(({ path }) => /\.html?$/i.test(path))
    .map((page) => ({ page, scripts: [...new Set(scriptsOf(page, entries))].filter(isOwn) }));
  const byPage = pages.find(({ scripts }) => scripts.some(isStart));
  const start = byPage?.page ?? loose.find(isStart);
  if (!start)
    throw new Unreadable(
      entries.some(({ path }) => /\.pde$/i.test(path)) ? openingText.processing : openingText.noSketch,
    );
  const root = folderOf(start.path);
  const scripts =
    byPage?.scripts ?? loose.filter((entry) => entry === start || (entry.path.startsWith(root) && !isStart(entry)));
  if (scripts.length > MOST_FILES)
    throw new Unreadable(fill(openingText.tooManyFiles, { count: scripts.length, most: MOST_FILES }));
  const files = { ...named(scripts), ...(byPage && controlsOf(byPage.page)) };
  const code = Object.values(files).join();
  const data = entries.map(({ path }) => nameOf(path)).filter((name) => WORTH_A_WORD.test(name) && code.includes(name));
  const linked = [...(byPage ? htmlOf(byPage.page) : '').matchAll(/<script\b[^>]*\bsrc\s*=\s*["']?([^"'\s>?]+)/gi)].map(
    ([, path = '']) => path,
  );
  const libraries = linked.filter((path) => !PROVIDED.test(path) && path.endsWith('.js')).map(nameOf);
  const isKept = (name: string): boolean =>
    scripts.some(({ path }) => nameOf(path).toLowerCase() === name.toLowerCase());
  return { files, pictures: picturesUnder(root), leftOut: [...libraries.filter((name) => !isKept(name)), ...data] };
}
