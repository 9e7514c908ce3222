import { defineHastPlugin } from 'satteri';
import { aboutLanguage, BUILT_LANGUAGE, ORIGINAL } from './languages.ts';

const { quoting } = aboutLanguage(BUILT_LANGUAGE).grammar;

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
