import { Flock, Vector } from 'schooling';
import {
  type Formula,
  formatPoint,
  meanOf,
  type RuleSpec,
  type Situation,
  sumOf,
} from 'schooling/checks';

interface Parts {
  /** The neighbours' positions or velocities, their sum, mean and number, and the fish's own. */
  all: Vector[];
  sum: Vector;
  mean: Vector;
  n: number;
  own: Vector;
  situation: Situation;
}

const ONE = new Vector(1, 1);

/** Cohesion and alignment are one formula, on positions and on velocities. They go wrong in the same ways too. */
export function meanRule(
  field: 'position' | 'velocity',
  strength: 'cohesion' | 'alignment',
): Pick<
  RuleSpec,
  'expected' | 'mistakes' | 'mistakesAlone' | 'working'
> {
  const otherField = field === 'position' ? 'velocity' : 'position';
  const scaled =
    (formula: (parts: Parts) => Vector, by?: number): Formula =>
    (situation) => {
      const all = situation.others.map((other) => other[field]);
      const parts = {
        all,
        sum: sumOf(all),
        mean: meanOf(all),
        n: all.length,
        own: situation.me[field],
        situation,
      };
      return formula(parts).times(by ?? situation.flock[strength] ?? 0);
    };
  const gap = ({ mean, own, n }: Parts): Vector =>
    n === 0 ? Vector.zero : mean.minus(own);
  const only = (index: number): Formula[] => [
    scaled(({ all, own }) => (all.at(index) ?? own).minus(own)),
    scaled(({ all, own, n }) =>
      (all.at(index) ?? own).dividedBy(n).minus(own),
    ),
    scaled(({ all, own, n }) =>
      (all.at(index) ?? own).minus(own).dividedBy(n),
    ),
  ];
  const meanOfOtherField = ({ situation }: Parts): Vector =>
    meanOf(situation.others.map((other) => other[otherField]));

  return {
    expected: scaled(gap),
    mistakes: {
      reversed: scaled((parts) => gap(parts).times(-1)),
      'mean-itself': scaled(({ mean }) => mean),
      'mixed-fields': [
        scaled(({ mean, situation }) =>
          mean.minus(situation.me[otherField]),
        ),
        scaled((parts) => meanOfOtherField(parts).minus(parts.own)),
      ],
      'other-field': scaled((parts) =>
        meanOfOtherField(parts).minus(parts.situation.me[otherField]),
      ),
      'no-strength': scaled(gap, 1),
      'fixed-strength': [Flock.none[strength], 0.01, 1 / 8].map((by) =>
        scaled(gap, by),
      ),
      'other-strength': (situation) =>
        scaled(
          gap,
          Flock.none[
            strength === 'cohesion' ? 'alignment' : 'cohesion'
          ],
        )(situation),
      'not-divided': [
        scaled(({ sum, own }) => sum.minus(own)),
        scaled((parts) => gap(parts).times(parts.n)),
      ],
      'counts-itself': scaled((parts) =>
        gap(parts).times(parts.n / (parts.n + 1)),
      ),
      'one-too-few': [
        scaled(({ sum, own, n }) => sum.dividedBy(n - 1).minus(own)),
        scaled((parts) => gap(parts).times(parts.n / (parts.n - 1))),
      ],
      'minus-one-outside': [0, 1].map((self) =>
        scaled(({ sum, own, n }) =>
          sum
            .dividedBy(n + self)
            .minus(ONE)
            .minus(own),
        ),
      ),
      'returns-in-loop': only(0),
      'last-only': only(-1),
      'sum-stays-zero': scaled(({ own }) => own.times(-1)),
      'subtracts-neighbour': [0, -1].map((index) =>
        scaled(({ all, mean }) => mean.minus(all.at(index) ?? mean)),
      ),
    },
    working({ me, others }) {
      const all = others.map((other) => other[field]);
      const [sum, mean] = [sumOf(all), meanOf(all)];
      return {
        working: `working-${strength}`,
        count: all.length,
        sum: formatPoint(sum),
        mean: formatPoint(mean),
        gap: formatPoint(mean.minus(me[field])),
      };
    },
    mistakesAlone: {
      'velocity-when-alone': ({ me }) => me.velocity,
      'zero-mean-when-alone': scaled(({ own }) => own.times(-1)),
    },
  };
}
