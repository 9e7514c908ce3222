import { at, type Check, type RuleSpec, randomSituations, ruleChecks } from 'schooling/checks';
import { meanRule } from '../cohesion/mean-rule.ts';

const flock = { cohesion: 0.01 };
const me = at(100, 100, 2, -1);

export const cohesion: RuleSpec = {
  file: 'cohesion.ts',
  className: 'GatheringFish',
  method: 'cohesion',
  ...meanRule('position', 'cohesion'),
  groups: {
    one: [{ me, others: [at(140, 120)], flock }],
    several: [{ me, others: [at(140, 80), at(120, 140, 1, 1)], flock }],
    alone: [{ me, others: [], flock }],
    random: randomSituations(40, 60, (random) => ({ cohesion: Math.ceil(random.between(0, 20)) / 1000 })),
  },
};

export const checks: Check[] = ruleChecks(cohesion);
