import { defineHastPlugin } from 'satteri';
import type { grammar } from '#text/language.ts';
import { BUILT_LANGUAGE, messagesIn, ORIGINAL } from './languages.ts';

const { quoting } = messagesIn<{ grammar: typeof grammar }>(BUILT_LANGUAGE, 'language.ts').grammar;

/** Marks an English word that a translation quotes in italics, so that a screen reader says it in English. */
export const quotedWords = defineHastPlugin({
  name: 'quoted-words',
  element: {
    filter: ['em'],
    visit(node, context) {
      const parent = context.parent(node);
      const isQuoted =
        quoting && parent && context.textContent(parent).includes(`${quoting} ${context.textContent(node)}`);
      if (isQuoted) context.setProperty(node, 'lang', ORIGINAL);
    },
  },
});
