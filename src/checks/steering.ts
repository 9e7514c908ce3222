import type { Failure, Working } from '../feedback/failure.ts';
import { isNear } from '../feedback/wrong-answers.ts';
import { describeDifference, diagnose, diagnoseAlone } from '../feedback/wrong-steering.ts';
import { type Species, Vector } from '../library/index.ts';
import { drawable } from './answers.ts';
import type { Attempt } from './attempt.ts';
import type { Check } from './check.ts';
import { at, fishIn, pictureOf, type Situation, type Swimmer } from './situation.ts';

/** What a rule returns in a situation. */
export type Formula = (situation: Situation) => Vector;

export interface RuleSpec {
  file: string;
  className: string;
  /** A method that takes the list of others and returns a vector. */
  method: string;
  expected: Formula;
  /** Known wrong answers, by the key of their message. Several formulas may be the same mistake. */
  mistakes: Record<string, Formula | Formula[]>;
  /** Known wrong answers for a fish with no one around, by the key of their message. */
  mistakesAlone?: Record<string, Formula>;
  /** One check a key. Put the smallest situations first. */
  groups: Record<string, Situation[]>;
  /** For when no known mistake fits. */
  working?: (situation: Situation) => Working;
  /** Which of the others the rule should react to. The rest are drawn faint. */
  counts?: (other: Swimmer, situation: Situation) => boolean;
}

/** Checks that compare a steering rule with a formula, and name the mistake when the answers fit a known one. */
export function ruleChecks(spec: RuleSpec): Check[] {
  const inCompany = Object.values(spec.groups)
    .flat()
    .filter(({ others }) => others.length > 0);
  return Object.entries(spec.groups).map(([id, situations]) => ({
    id,
    run(attempt) {
      const ask = studentsRule(spec, attempt);
      const rule: Formula = (situation) => ask(situation);
      const fails = (situation: Situation): boolean => !isNear(rule(situation), spec.expected(situation));
      const failing = situations.find(fails);
      if (!failing) return findMemory(spec, attempt, situations);
      const situation = smallest(failing, fails);
      const answer = rule(situation);
      const diagnosis =
        situation.others.length === 0
          ? diagnoseAlone(spec.mistakesAlone ?? {}, situation, answer)
          : diagnose(spec, inCompany, rule);
      const arrows = [
        { role: 'expected' as const, vector: spec.expected(situation) },
        { role: 'yours' as const, vector: drawable(answer) },
      ];
      const picture = pictureOf(situation, (other) => spec.counts?.(other, situation) ?? true);
      const { message, values } = diagnosis ?? describeDifference(answer, spec.expected(situation));
      return {
        message,
        values: { method: spec.method, ...values, ...(!diagnosis && spec.working?.(situation)) },
        picture: { ...picture, arrows, rule: spec.method },
        replay: (begin) => ask(situation, begin),
      };
    },
  }));
}

function studentsRule(
  { file, className, method }: RuleSpec,
  attempt: Attempt,
): (situation: Situation, begin?: () => void) => Vector {
  const species = attempt.exported<Species>(file, className);
  return (situation, begin) => {
    const { me, others } = fishIn(situation, species);
    begin?.();
    const { x, y } = Reflect.get(me, method).call(me, others) ?? {};
    return new Vector(Number(x), Number(y));
  };
}

/** A fish is asked on every step, so what it saw the last time must not count. */
function findMemory(spec: RuleSpec, attempt: Attempt, situations: Situation[]): Failure | undefined {
  const situation = situations.find((one) => spec.expected(one).length() > 0);
  if (!situation) return undefined;
  const earlier = situation.others.map(({ position, velocity }) =>
    at(position.x + 3, position.y - 2, velocity.y + 1, 1),
  );
  const { me, others } = fishIn(
    { ...situation, others: [...earlier, ...situation.others] },
    attempt.exported<Species>(spec.file, spec.className),
  );
  const [, second] = [others.slice(0, earlier.length), others.slice(earlier.length)].map((list) =>
    Reflect.get(me, spec.method).call(me, list),
  );
  return isNear(second, spec.expected(situation))
    ? undefined
    : { message: 'remembers', values: { method: spec.method } };
}

/** Takes fish away for as long as the rule still fails, but never the last: being alone is a case of its own. */
function smallest(situation: Situation, fails: (situation: Situation) => boolean): Situation {
  const { others } = situation;
  if (others.length <= 1) return situation;
  const smaller = others
    .map((gone) => ({ ...situation, others: others.filter((other) => other !== gone) }))
    .find(fails);
  return smaller ? smallest(smaller, fails) : situation;
}
