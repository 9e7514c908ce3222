/** The words that are shown in a rule's colour wherever a lesson uses them. */
export const ruleWords = {
  separation: /\bseparation\b/i,
  alignment: /\balignment\b/i,
  cohesion: /\bcohesion\b/i,
};

export type RuleName = keyof typeof ruleWords;

export const ruleLabels: Record<RuleName, string> = {
  separation: 'separation',
  alignment: 'alignment',
  cohesion: 'cohesion',
};

/** The rule that a label or a method name is about, if any. */
export function ruleNamedIn(text: string): RuleName | undefined {
  return (Object.keys(ruleWords) as RuleName[]).find((rule) => ruleWords[rule].test(text));
}
