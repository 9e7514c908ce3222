import { type Species, Vector } from '../../library/index.ts';
import { isFinitePoint } from '../worker/describe.ts';
import { drawable, isSameAnswer as isSame, knownMistake } from './answers.ts';
import type { Attempt } from './attempt.ts';
import { type Check, type Failure, isNear } from './check.ts';
import { fishIn, pictureOf, type Situation, type Swimmer } from './situation.ts';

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
  /** Which of the others the rule should react to. The rest are drawn faint. */
  counts?: (other: Swimmer, situation: Situation) => boolean;
}

/** Checks that compare a steering rule with a formula, and name the mistake when the answers fit a known one. */
export function ruleChecks(spec: RuleSpec): Check[] {
  return Object.entries(spec.groups).map(([id, situations]) => ({
    id,
    run(attempt) {
      const rule = studentsRule(spec, attempt);
      const fails = (situation: Situation): boolean => !isNear(rule(situation), spec.expected(situation));
      const failing = situations.find(fails);
      if (!failing) return undefined;
      const situation = smallest(failing, fails);
      const answer = rule(situation);
      const diagnosis = situation.others.length === 0 ? diagnoseAlone(spec, situation, answer) : diagnose(spec, rule);
      const arrows = [
        { role: 'expected' as const, vector: spec.expected(situation) },
        { role: 'yours' as const, vector: drawable(answer) },
      ];
      const picture = pictureOf(situation, (other) => spec.counts?.(other, situation) ?? true);
      const { message, values } = diagnosis ?? describeDifference(answer, spec.expected(situation));
      return {
        message,
        values: { method: spec.method, ...values },
        picture: { ...picture, arrows, rule: spec.method },
      };
    },
  }));
}

function studentsRule({ file, className, method }: RuleSpec, attempt: Attempt): Formula {
  const species = attempt.exported<Species>(file, className);
  return (situation) => {
    const { me, others } = fishIn(situation, species);
    const { x, y } = Reflect.get(me, method).call(me, others) ?? {};
    return new Vector(Number(x), Number(y));
  };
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

const pointsAlike = (a: Vector, b: Vector): boolean => isSame(a.normalized(), b.normalized());

function diagnose(spec: RuleSpec, rule: Formula): Failure | undefined {
  const situations = Object.values(spec.groups)
    .flat()
    .filter(({ others }) => others.length > 0);
  const among = (mistakes: RuleSpec['mistakes'], alike: typeof pointsAlike): string | undefined =>
    knownMistake(situations, rule, mistakes, alike);
  const exact = among({ ...spec.mistakes, 'always-zero': () => Vector.zero }, isSame);
  // Mistakes come in pairs. If only the directions fit, the length is wrong too, but the direction matters first.
  const message = exact ?? among({ '': spec.expected, ...spec.mistakes }, pointsAlike);
  return message ? { message } : undefined;
}

function diagnoseAlone({ mistakesAlone = {} }: RuleSpec, situation: Situation, answer: Vector): Failure {
  const known = Object.entries(mistakesAlone).find(([, formula]) => isSame(answer, formula(situation)));
  return { message: known?.[0] ?? (isFinitePoint(answer) ? 'steers-when-alone' : 'not-a-number-alone') };
}

function describeDifference(answer: Vector, expected: Vector): Failure {
  if (!isFinitePoint(answer)) return { message: 'not-a-number' };
  if (isNear(expected, Vector.zero)) return { message: 'should-be-zero' };
  if (isNear(answer, Vector.zero)) return { message: 'should-not-be-zero' };
  if (!pointsAlike(answer, expected)) return { message: 'wrong-direction' };
  const ratio = answer.length() / expected.length();
  return ratio > 1
    ? { message: 'too-long', values: { ratio } }
    : { message: 'too-short', values: { ratio: 1 / ratio } };
}
