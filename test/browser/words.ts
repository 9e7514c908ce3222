import { LANGUAGES, MESSAGES_FOLDER, ORIGINAL } from '../../src/course/translation/languages.ts';
import { spellerFor } from '../../src/course/translation/spelling.ts';
import { originals, textOf } from '../../src/course/translation/texts.ts';
import { loadWordList } from '../../src/course/translation/word-list.ts';
import { fill } from '../../src/i18n/template.ts';

export const languageOf = (page) => LANGUAGES.find((language) => page.url().includes(`/${language}/`)) ?? ORIGINAL;

const tables = { [ORIGINAL]: {} };

function tableOf(language) {
  const pairs = originals(MESSAGES_FOLDER).flatMap((path) => {
    const own = textOf(path, language).words;
    return [...textOf(path, ORIGINAL).words].map(([key, words]) => [words, own.get(key)]);
  });
  return { ...Object.fromEntries(pairs), ...loadWordList(language).names };
}

/** What the open page calls something that the English pages call this. */
export function say(page, english, values) {
  const language = languageOf(page);
  tables[language] ??= tableOf(language);
  return fill(tables[language][english] ?? english, values);
}

/** Runs in the page: all that can be read or heard there, but for code, and for what is marked as another language. */
function proseOnPage() {
  const CODE =
    'code, pre, kbd, script, noscript, style, textarea, .cm-content, .katex, .licences, .diagram-drawing, .diagram details p, body [lang]';
  const isCode = (element) => element.closest(CODE) || element.closest('[translate="no"]:not(output, svg, table)');
  const texts = [document.title];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT | NodeFilter.SHOW_ELEMENT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (isCode(node.data === undefined ? node : node.parentElement)) continue;
    const labels = ['aria-label', 'aria-roledescription', 'title', 'placeholder', 'alt'];
    texts.push(...(node.data === undefined ? labels.map((name) => node.getAttribute(name) ?? '') : [node.data]));
  }
  return texts;
}

/** The Danish dictionary has these too, in senses that the course never needs. */
const ALSO_DANISH =
  /(?<![\p{L}.-])(?:the|and|you|your|is|of|it|not|with|that|run|next|line|step|steps|school)(?![\p{L}.-])/giu;

const spellers = {};

/** The words outside code on a Danish page that are not Danish. Names from `code` may stand anywhere, as in a label. */
export async function englishOn(page, code) {
  spellers.da ??= await spellerFor('da');
  const texts = [...new Set(await page.evaluate(proseOnPage))];
  return texts.flatMap((text) => {
    const words = [...spellers.da(text), ...(text.match(ALSO_DANISH) ?? [])];
    const isLabel = words.length === 1 || text.trim().split(/\s+/).length < 4 || /[;{]$/.test(text);
    const strange = words.filter((word) => !(isLabel && code.has(word)));
    return strange.length > 0 ? `${strange.join(' ')}: ${text.trim().slice(0, 120)}` : [];
  });
}

/** Every name in these sources, outside their comments and texts. */
export const namesInCode = (sources) =>
  new Set(
    sources.flatMap((source) => source.replace(/\/\/.*|\/\*[\s\S]*?\*\/|'.*?'/g, '').match(/[A-Za-z]\w*/g) ?? []),
  );
