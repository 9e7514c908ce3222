import type { Vector } from 'schooling';
import {
  at,
  type Check,
  type Formula,
  formatPoint,
  type RuleSpec,
  randomSituations,
  ruleChecks,
  type Situation,
  type Swimmer,
  sumOf,
} from 'schooling/checks';

// No fish in these cases is exactly on the rim, so < and <= are both right.
const flock = { separation: 0.05, separationRadius: 20.5 };
const me = at(100, 100, 2, -1);

const isClose = (other: Swimmer, { me, flock }: Situation): boolean =>
  me.position.distanceTo(other.position) < (flock.separationRadius ?? 0);
const closeIn = (situation: Situation): Swimmer[] => situation.others.filter((other) => isClose(other, situation));

/** The sum of the arrows away from the chosen fish, times the strength. */
const awayFrom =
  (chosen: (situation: Situation) => Swimmer[], by?: (situation: Situation) => number): Formula =>
  (situation) =>
    sumOf(chosen(situation).map(({ position }) => situation.me.position.minus(position))).times(
      by?.(situation) ?? strength(situation),
    );
const strength = (situation: Situation): number => situation.flock.separation ?? 0;

export const separation: RuleSpec = {
  file: 'separation.ts',
  className: 'PoliteFish',
  method: 'separation',
  counts: isClose,
  expected: awayFrom(closeIn),
  working: (situation) => ({
    working: 'working-separation',
    count: closeIn(situation).length,
    sum: formatPoint(awayFrom(closeIn, () => 1)(situation)),
  }),
  mistakes: {
    reversed: awayFrom(closeIn, (situation) => -strength(situation)),
    'everyone-counts': awayFrom(({ others }) => others),
    'only-far': awayFrom((situation) => situation.others.filter((other) => !isClose(other, situation))),
    'returns-in-loop': [
      awayFrom((situation) => closeIn(situation).slice(0, 1)),
      awayFrom((situation) => closeIn({ ...situation, others: situation.others.slice(0, 1) })),
    ],
    'last-only': awayFrom((situation) => closeIn(situation).slice(-1)),
    averaged: [
      awayFrom(closeIn, (situation) => strength(situation) / (closeIn(situation).length || 1)),
      awayFrom(closeIn, (situation) => strength(situation) / closeIn(situation).length),
      awayFrom(closeIn, (situation) => strength(situation) / situation.others.length),
    ],
    'no-strength': awayFrom(closeIn, () => 1),
    'fixed-strength': awayFrom(closeIn, () => 0.05),
    'places-not-arrows': [1, -1].map(
      (sign) =>
        (situation: Situation): Vector =>
          sumOf(closeIn(situation).map(({ position }) => position)).times(sign * strength(situation)),
    ),
  },
  groups: {
    one: [{ me, others: [at(112, 110)], flock }],
    far: [{ me, others: [at(130, 110)], flock }],
    several: [{ me, others: [at(112, 110), at(110, 86), at(70, 110)], flock }],
    alone: [{ me, others: [], flock }],
    random: randomSituations(40, 36, (random) => ({
      separation: Math.ceil(random.between(0, 20)) / 100,
      separationRadius: Math.ceil(random.between(15, 30)) + 0.5,
    })),
  },
};

export const checks: Check[] = ruleChecks(separation);
