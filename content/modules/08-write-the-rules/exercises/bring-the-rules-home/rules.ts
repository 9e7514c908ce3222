import { Vector } from 'schooling';
import {
  type Attempt,
  type Failure,
  type FishTrace,
  findIdleRule,
  findUnusedSteering,
  largestSpecies,
  meanOf,
  type Point,
  steeringSeenIn,
  swimmersIn,
} from 'schooling/checks';

const RULES = ['separation', 'alignment', 'cohesion'];
const OLD_METHODS = [
  'steer',
  'turnatedge',
  'flee',
  'chase',
  'keepgoing',
  'limitspeed',
];

const isNamedFor = (
  attempt: Attempt,
  rule: string,
  method: string,
): boolean =>
  attempt
    .words(rule)
    .some((stem) => method.toLowerCase().includes(stem));

/** In a small tank the glass keeps fish together, so alignment alone can pass for a school. */
export function findMissingRule(attempt: Attempt): Failure | undefined {
  const isCalled = (rule: string, method: string): boolean =>
    isNamedFor(attempt, rule, method);
  const hasAll = (seen: { method: string }[]): boolean =>
    RULES.every((rule) =>
      seen.some(({ method }) => isCalled(rule, method)),
    );
  const seen = steeringSeenIn(attempt.start(), hasAll);
  const [unused] = RULES.flatMap((rule) => {
    const methods = seen.filter(({ method }) => isCalled(rule, method));
    return (
      (methods.length > 0 && findUnusedSteering(attempt, methods)) || []
    );
  });
  if (unused) return unused;
  const used = [
    ...new Set(seen.map(({ method }) => method.toLowerCase())),
  ];
  const missing = RULES.filter(
    (rule) => !used.some((method) => isCalled(rule, method)),
  );
  const idle = missing.find((rule) =>
    attempt.classes.some(({ methods }) =>
      methods.some(({ name }) => isCalled(rule, name)),
    ),
  );
  if (idle)
    return (
      findIdleRule(attempt, ({ method }) => isCalled(idle, method)) ?? {
        message: 'missing-rule',
        values: { rule: idle },
      }
    );
  // The rules may have names of the student's own.
  const unknown = used.filter(
    (method) =>
      !OLD_METHODS.includes(method) &&
      !RULES.some((rule) => isCalled(rule, method)),
  );
  if (unknown.length >= missing.length) return undefined;
  return unknown.length > 0
    ? { message: 'too-few-rules' }
    : { message: 'missing-rule', values: { rule: missing[0] } };
}

const vectorOf = ({ x, y }: Point): Vector => new Vector(x, y);
const meanIn = (
  fish: FishTrace[],
  field: 'position' | 'velocity',
): Vector => meanOf(fish.map((one) => vectorOf(one[field])));
/** A right rule agrees with its formula by nearly 1, and one that has nothing to do with it by about 0. */
const LEAST_AGREEMENT = 0.25;
const FEWEST_FISH = 12;

/** A rule that does not steer the way that its name says, at the start, when the fish still swim every way. */
export function findStrayRule(attempt: Attempt): Failure | undefined {
  const everyone = swimmersIn(attempt.start());
  const school = largestSpecies(everyone);
  const seenBy = ({ id, neighbours }: FishTrace): FishTrace[] =>
    school.filter(
      (other) => other.id !== id && neighbours.includes(other.id),
    );
  const sighted = school.filter(
    (fish) =>
      seenBy(fish).length > 0 &&
      seenBy(fish).length < school.length / 2,
  );

  for (const [rule, field] of [
    ['cohesion', 'position'],
    ['alignment', 'velocity'],
  ] as const) {
    const answers = sighted.flatMap((fish) => {
      const call = fish.returned.findLast(({ method }) =>
        isNamedFor(attempt, rule, method),
      );
      return call && vectorOf(call.vector).length() > 0
        ? { fish, method: call.method, vector: vectorOf(call.vector) }
        : [];
    });
    const agreementWith = (
      group: (fish: FishTrace) => FishTrace[],
    ): number =>
      answers.reduce(
        (sum, { fish, vector }) =>
          sum +
          Math.cos(
            vector.angleTo(
              meanIn(group(fish), field).minus(vectorOf(fish[field])),
            ),
          ),
        0,
      ) / answers.length;
    if (answers.length < FEWEST_FISH) continue;
    const values = { method: answers[0]?.method };
    if (rule === 'cohesion' && agreementWith(() => everyone) > 0.98)
      return { message: 'sees-everyone', values };
    if (agreementWith(seenBy) < LEAST_AGREEMENT)
      return { message: `stray-${rule}`, values };
  }
  return undefined;
}
