import { type MdastNode, mdxToMdast } from 'satteri';
import { wordsIn } from './code-words.ts';

/** The attributes of a block that hold words. All others must be the same in every language. */
const WORDED = ['answer', 'caption', 'description', 'heading', 'question', 'title'];
/** Attributes that hold an object, with words in some of its values. */
const PARTLY_WORDED = ['text', 'kinds', 'items'];

export interface MdxParts {
  frontMatter: string;
  /** One line for each import, heading, link and block, without its words. */
  shape: string[];
  prose: string;
}

interface Attribute {
  name?: string;
  value?: string | { value: string } | null;
}

export function partsOf(mdx: string): MdxParts {
  const parts: MdxParts = { frontMatter: '', shape: [], prose: '' };
  const say = (words: string): void => {
    parts.prose += words;
  };
  const shapeOf = ({ name = '', value }: Attribute): string => {
    const text = typeof value === 'string' ? value : (value?.value ?? '');
    if (WORDED.includes(name)) say(`\n${text}\n`);
    if (!PARTLY_WORDED.includes(name)) return WORDED.includes(name) ? name : `${name}=${text.replace(/\s+/g, '')}`;
    const source = `(${text})`;
    const bare = wordsIn(source).reduceRight((code, { from, to }) => {
      if (/\b(?:id|kind):\s*$/.test(source.slice(0, from))) return code;
      say(`\n${source.slice(from + 1, to - 1)}\n`);
      return code.slice(0, from) + code.slice(to);
    }, source);
    return `${name}=${bare.replace(/[\s,]+/g, '')}`;
  };
  const visit = (node: MdastNode): void => {
    if (node.type === 'yaml') parts.frontMatter = node.value;
    // A word in italics may be quoted from another language.
    if (node.type === 'emphasis' && parts.prose.endsWith(': ')) return;
    if (node.type === 'text') say(node.value);
    if (node.type === 'inlineCode' || node.type === 'inlineMath') say('`_`');
    if (node.type === 'mdxjsEsm') parts.shape.push(node.value);
    if (node.type === 'heading') parts.shape.push('#'.repeat(node.depth));
    if (node.type === 'link') parts.shape.push(`(${node.url})`);
    if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement')
      parts.shape.push(`<${[node.name, ...(node.attributes as Attribute[]).map(shapeOf)].join(' ')}>`);
    if ('children' in node) for (const child of node.children) visit(child);
    if (['paragraph', 'heading', 'tableCell'].includes(node.type)) say('\n');
  };
  visit(mdxToMdast(mdx, { features: { math: true } }));
  return parts;
}
