import { type Fish, order, type Vector } from 'schooling';
import {
  type Attempt,
  answerChecks,
  at,
  type Check,
  fishIn,
  formatNumber,
  formatPoint,
  isVector,
  meanOf,
  type Picture,
  randomSituations,
  type Swimmer,
  sumOf,
  type Working,
} from 'schooling/checks';

const ways = (school: Swimmer[]): Vector[] => school.map(({ velocity }) => velocity.normalized());
const velocities = (school: Swimmer[]): Vector[] => school.map(({ velocity }) => velocity);

function picture(school: Swimmer[], yours: unknown): Picture {
  return {
    fish: school.map((fish) => ({ ...fish, role: 'counted' })),
    arrows: [],
    given: {
      ...(typeof yours === 'number' && { 'orderOf(school)': formatNumber(yours) }),
      'school.length': String(school.length),
    },
  };
}

function asking(attempt: Attempt): (school: Swimmer[]) => unknown {
  const orderOf = attempt.exported<(school: Fish[]) => unknown>('order.ts', 'orderOf');
  return (school) => {
    const answer = orderOf(fishIn({ me: at(0, 0), others: school, flock: {} }).others);
    return isVector(answer) ? 'Vector' : answer;
  };
}

const working = (school: Swimmer[]): Working => ({
  working: school.length > 0 ? 'working' : '',
  sum: formatPoint(sumOf(ways(school))),
  count: school.length,
});

const common = { ask: asking, expected: (school: Swimmer[]) => order(school), picture, working };

export const checks: Check[] = [
  ...answerChecks<Swimmer[]>({
    ...common,
    mistakes: {
      'always-zero': () => 0,
      'always-one': () => 1,
      'returns-vector': () => 'Vector',
      'returns-nothing': () => undefined,
      'speed-counts': [
        (school) => meanOf(velocities(school)).length(),
        (school) => sumOf(velocities(school)).length() / velocities(school).reduce((sum, v) => sum + v.length(), 0),
      ],
      'mean-speed': (school) => velocities(school).reduce((sum, v) => sum + v.length(), 0) / school.length,
      'not-divided': (school) => sumOf(ways(school)).length(),
      'one-arrow': (school) => 1 / school.length,
      'uses-positions': (school) => meanOf(school.map(({ position }) => position.normalized())).length(),
    },
    groups: {
      agree: [[at(20, 20, 2, 0), at(60, 40, 2, 0), at(30, 70, 2, 0)]],
      disagree: [
        [at(20, 20, 2, 0), at(70, 50, 0, 2)],
        [at(20, 20, 2, 0), at(70, 50, -1, 0)],
      ],
      speeds: [[at(20, 20, 1, 0), at(20, 50, 1, 0), at(20, 80, 1, 0), at(90, 50, -6, 0)]],
      random: randomSituations(40, 60, () => ({})).map(({ me, others }) => [me, ...others]),
    },
  }),
  ...answerChecks<Swimmer[]>({
    ...common,
    mistakes: {},
    groups: { empty: [[]], resting: [[at(20, 20, 2, 0), at(70, 50, 0, 0)]] },
  }),
];
