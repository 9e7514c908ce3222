import { at, type Check, type RuleSpec, randomSituations, ruleChecks } from 'schooling/checks';
import { meanRule } from '../cohesion/mean-rule.ts';

const flock = { alignment: 0.1 };
const me = at(100, 100, 2, 0);

export const alignment: RuleSpec = {
  file: 'alignment.ts',
  className: 'SchoolingFish',
  method: 'alignment',
  ...meanRule('velocity', 'alignment'),
  groups: {
    one: [{ me, others: [at(60, 110, 2, -2)], flock }],
    several: [{ me, others: [at(60, 110, 2, -2), at(140, 120, 0, -2)], flock }],
    agreed: [{ me, others: [at(60, 110, 2, 0), at(140, 80, 2, 0)], flock }],
    alone: [{ me, others: [], flock }],
    random: randomSituations(40, 60, (random) => ({ alignment: Math.ceil(random.between(0, 30)) / 100 })),
  },
};

export const checks: Check[] = ruleChecks(alignment);
