import { type Check, type RuleSpec, ruleChecks } from 'schooling/checks';
import { alignment } from '../alignment/checks.ts';
import { cohesion } from '../cohesion/checks.ts';
import { separation } from '../separation/checks.ts';

/** An earlier exercise's cases as one check, which knows only the mistakes that this hunt has words for. */
function hunt(rule: RuleSpec, known: string[]): Check[] {
  return ruleChecks({
    ...rule,
    file: 'buggy-fish.ts',
    className: 'BuggyFish',
    mistakes: Object.fromEntries(Object.entries(rule.mistakes).filter(([key]) => known.includes(key))),
    mistakesAlone: {},
    groups: { [rule.method]: Object.values(rule.groups).flat() },
  });
}

export const checks: Check[] = [
  ...hunt(cohesion, ['minus-one-outside', 'counts-itself']),
  ...hunt(separation, ['returns-in-loop']),
  ...hunt(alignment, ['subtracts-neighbour']),
];
