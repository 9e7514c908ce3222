import { grammar } from '#text/language.ts';
import { ruleLabels } from '#text/names.ts';

export { ruleLabels };

export type RuleName = keyof typeof ruleLabels;

/** In a translation, the word may have an ending, or start a compound. */
const wordsFor = (rule: RuleName): RegExp => {
  const own = ruleLabels[rule] + (grammar.code === 'en' ? '' : '\\p{L}*');
  return new RegExp(`(?<![\\p{L}\\d_])(?:${rule}|${own})(?![\\p{L}\\d_])`, 'iu');
};

/** The words that are shown in a rule's colour wherever a lesson uses them. Code has the English one in every language. */
export const ruleWords = {
  separation: wordsFor('separation'),
  alignment: wordsFor('alignment'),
  cohesion: wordsFor('cohesion'),
};

/** The rule that a label or a method name is about, if any. */
export function ruleNamedIn(text: string): RuleName | undefined {
  return (Object.keys(ruleWords) as RuleName[]).find((rule) => ruleWords[rule].test(text));
}
