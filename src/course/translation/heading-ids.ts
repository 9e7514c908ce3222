import { fileURLToPath } from 'node:url';
import { slug } from 'github-slugger';
import { defineHastPlugin, type MdastNode, mdxToMdast } from 'satteri';
import { readText } from '../folders.ts';
import { BUILT_LANGUAGE, ORIGINAL } from './languages.ts';

const textOf = (node: MdastNode): string =>
  'children' in node ? node.children.map(textOf).join('') : 'value' in node ? String(node.value) : '';

const headingsIn = (node: MdastNode): MdastNode[] =>
  node.type === 'heading' ? [node] : 'children' in node ? node.children.flatMap(headingsIn) : [];

let waiting: string[] = [];

/** A translated heading gets the id of the original one, so that an address leads to the same place in every language. */
export const originalHeadingIds = defineHastPlugin({
  name: 'original-heading-ids',
  before(_root, { fileURL }) {
    const path = fileURL ? fileURLToPath(fileURL) : '';
    const original = path.replace(new RegExp(`\\b${BUILT_LANGUAGE}(?=\\.mdx$)`), ORIGINAL);
    const headings = original === path ? [] : headingsIn(mdxToMdast(readText(original), { features: { math: true } }));
    waiting = headings.map((heading) => slug(textOf(heading)));
  },
  element: {
    filter: ['h1', 'h2', 'h3', 'h4'],
    visit(node, context) {
      const id = waiting.shift();
      if (id) context.setProperty(node, 'id', id);
    },
  },
});
