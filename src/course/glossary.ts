import { defineHastPlugin, type HastNode, type HastPluginDefinition } from 'satteri';
import { z } from 'zod';
import { readYaml } from './folders.ts';
import { aboutLanguage, BUILT_LANGUAGE } from './translation/languages.ts';
import { readTranslation } from './translation/texts.ts';

const PATH = 'content/glossary/en.yaml';

const wordsSchema = z.strictObject({
  means: z.string(),
  /** Other forms of the word, beyond the language's usual endings. */
  forms: z.array(z.string()).default([]),
  /** Also an everyday word, so it is only marked where a lesson puts it in bold. */
  everyday: z.boolean().default(false),
});

/** `module` is the one that teaches it. */
const originalSchema = z.record(z.string(), wordsSchema.extend({ module: z.number() }));
const translationSchema = z.record(z.string(), wordsSchema.extend({ term: z.string() }));

export interface Term extends z.infer<typeof wordsSchema> {
  term: string;
  /** The same in every language. */
  id: string;
  module: number;
  pattern: RegExp;
  /** The term in the other language that the glossary shows. */
  beside: { language: string; term: string };
}

export function loadGlossary(language = BUILT_LANGUAGE): Term[] {
  const { grammar } = aboutLanguage(language);
  const [own, other] = [language, grammar.beside].map((one) => readTranslation(one, PATH, translationSchema));
  return Object.entries(readYaml(PATH, originalSchema)).map(([key, original]) => {
    const entry = { ...original, term: key, ...own?.[key] };
    const forms = [entry.term, ...entry.forms].join('|');
    return {
      ...entry,
      everyday: original.everyday || entry.everyday,
      id: key.toLowerCase().replace(/\W+/g, '-'),
      pattern: new RegExp(`(?<![\\p{L}\\d])(?:${forms})(?:${grammar.endings})?(?![\\p{L}\\d])`, 'iu'),
      beside: { language: grammar.beside, term: other?.[key]?.term ?? key },
    };
  });
}

type Child = Extract<HastNode, { type: 'element' }>['children'][number];

function buttonFor({ id }: Term, value: string): Child {
  const properties = { type: 'button', className: ['term'], popovertarget: `term-${id}` };
  return { type: 'element', tagName: 'button', properties, children: [{ type: 'text', value }] };
}

let known: Term[] = [];
let unmarked: Term[] = [];

/** Makes a term open its definition: wherever a lesson has it in bold, and the first time a later lesson uses it. */
export const markTerms = defineHastPlugin({
  name: 'mark-terms',
  before(_root, { fileURL }) {
    const module = Number(/\/(\d+)-[^/]*\/\w+\.mdx$/.exec(fileURL?.pathname ?? '')?.[1]);
    // Longest first, so that "unit vector" is found before "vector".
    known = loadGlossary()
      .filter((term) => term.module <= module)
      .sort((a, b) => b.term.length - a.term.length);
    unmarked = known.filter((term) => term.module < module && !term.everyday);
  },
  text(node, context) {
    const parent = context.parent(node);
    if (parent?.type !== 'element') return;
    if (parent.tagName === 'strong') {
      const term = termNamed(node.value, known);
      if (term) context.replaceNode(node, buttonFor(term, node.value));
    } else if (parent.tagName === 'p') {
      const pieces = markFirstUses(node.value);
      if (pieces.length > 1) context.replaceNode(node, pieces);
    }
  },
});

/** For text that stands in a lesson and is written outside it. */
export function markBoldTerms(module: number): HastPluginDefinition {
  const terms = loadGlossary().filter((term) => term.module <= module);
  return defineHastPlugin({
    name: 'mark-bold-terms',
    text(node, context) {
      const parent = context.parent(node);
      const term = parent?.type === 'element' && parent.tagName === 'strong' && termNamed(node.value, terms);
      if (term) context.replaceNode(node, buttonFor(term, node.value));
    },
  });
}

function termNamed(words: string, terms: Term[]): Term | undefined {
  return terms.find(({ pattern }) => pattern.exec(words)?.[0] === words);
}

function markFirstUses(value: string): Child[] {
  const term = unmarked.find(({ pattern }) => pattern.test(value));
  const match = term?.pattern.exec(value);
  if (!term || !match) return [{ type: 'text', value }];
  unmarked = unmarked.filter((other) => other !== term);
  const [before, after] = [value.slice(0, match.index), value.slice(match.index + match[0].length)];
  return [...markFirstUses(before), buttonFor(term, match[0]), ...markFirstUses(after)];
}
