import katex from 'katex';
import { defineHastPlugin, type HastNode, type HastPluginDefinition, htmlToHast, markdownToHtml } from 'satteri';
import { ruleNamedIn, ruleWords } from '../i18n/rules.ts';
import { quotedWords } from './translation/quoted-words.ts';

type Element = Extract<HastNode, { type: 'element' }>;

/** `\cohesion{…}` and its like give a term its rule's colour. */
const RULE_MACROS = Object.fromEntries(
  Object.keys(ruleWords).map((rule) => [`\\${rule}`, `\\htmlClass{rule ink-${rule}}{#1}`]),
);
const ANY_RULE_WORD = new RegExp(
  `(${Object.values(ruleWords)
    .map(({ source }) => source)
    .join('|')})`,
  'iu',
);

function typeset(formula: string, displayMode: boolean): Element {
  const html = katex.renderToString(formula, {
    displayMode,
    macros: { ...RULE_MACROS },
    trust: ({ command }) => command === '\\htmlClass',
    strict: 'ignore',
  });
  const { children } = htmlToHast(html, { fragment: true }) as { children: Element['children'] };
  return { type: 'element', tagName: 'span', properties: { className: ['maths'], translate: 'no' }, children };
}

const isMaths = (node: HastNode | undefined): node is Element =>
  node?.type === 'element' && String(node.properties?.className).includes('language-math');

const maths = defineHastPlugin({
  name: 'maths',
  element: {
    filter: ['pre', 'code'],
    visit(node, context) {
      if (node.tagName === 'pre')
        return isMaths(node.children[0]) ? typeset(context.textContent(node), true) : undefined;
      if (!isMaths(node as HastNode)) return void context.setProperty(node, 'translate', 'no');
      return String(node.properties.className).includes('math-inline')
        ? typeset(context.textContent(node), false)
        : undefined;
    },
  },
});

const ruleColours = defineHastPlugin({
  name: 'rule-colours',
  text(node, context) {
    const parent = context.parent(node);
    if (!ANY_RULE_WORD.test(node.value) || (parent?.type === 'element' && ['code', 'a'].includes(parent.tagName)))
      return;
    const pieces = node.value.split(ANY_RULE_WORD).map((value, index): Element['children'][number] => {
      const text = { type: 'text' as const, value };
      const className = ['rule', `ink-${ruleNamedIn(value)}`];
      return index % 2 === 0 ? text : { type: 'element', tagName: 'span', properties: { className }, children: [text] };
    });
    context.replaceNode(node, pieces);
  },
});

export const markdownOptions = {
  features: { math: true, smartPunctuation: true },
  hastPlugins: [quotedWords, ruleColours, maths],
};

/** Markdown from a text file or a block's attribute, rendered as the lessons are. */
export async function renderMarkdown(markdown: string, plugins: HastPluginDefinition[] = []): Promise<string> {
  const hastPlugins = [...plugins, ...markdownOptions.hastPlugins];
  return (await markdownToHtml(markdown, { ...markdownOptions, hastPlugins })).html;
}

export async function renderInline(markdown: string): Promise<string> {
  return (await renderMarkdown(markdown)).trim().replace(/^<p>|<\/p>$/g, '');
}
