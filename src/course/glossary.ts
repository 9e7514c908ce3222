import { defineHastPlugin, type HastNode, type HastPluginDefinition } from 'satteri';
import { z } from 'zod';
import { readYaml } from './folders.ts';

const termSchema = z.strictObject({
  danish: z.string(),
  /** The module that teaches it. */
  module: z.number(),
  means: z.string(),
  /** Other forms of the word, beyond a plural in -s. */
  forms: z.array(z.string()).default([]),
  /** Also an everyday word, so it is only marked where a lesson puts it in bold. */
  everyday: z.boolean().default(false),
});

export interface Term extends z.infer<typeof termSchema> {
  term: string;
  id: string;
  pattern: RegExp;
}

export function loadGlossary(): Term[] {
  return Object.entries(readYaml('content/glossary/en.yaml', z.record(z.string(), termSchema))).map(
    ([term, entry]) => ({
      ...entry,
      term,
      id: term.toLowerCase().replace(/\W+/g, '-'),
      pattern: new RegExp(`\\b(?:${[term, ...entry.forms].join('|')})(?:e?s)?\\b`, 'i'),
    }),
  );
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
    const module = Number(/\/(\d+)-[^/]*\/en\.mdx$/.exec(fileURL?.pathname ?? '')?.[1]);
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
