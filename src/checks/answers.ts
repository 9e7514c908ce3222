import type { Failure, Working } from '../feedback/failure.ts';
import { isSameAnswer, knownMistake } from '../feedback/wrong-answers.ts';
import type { Picture, Point } from '../runner/protocol.ts';
import { describe, isFinitePoint, isVector } from '../runner/worker/describe.ts';
import type { Attempt } from './attempt.ts';
import type { Check } from './check.ts';

type Answer = number | boolean | Point;

interface AnswerSpec<Case> {
  /** Returns the function that puts a case to the student's code, or the reason why there is none yet. */
  ask(attempt: Attempt): ((one: Case) => unknown) | Failure;
  expected(one: Case): Answer;
  /** Known wrong answers, by the key of their message. */
  mistakes: Record<string, ((one: Case) => unknown) | ((one: Case) => unknown)[]>;
  /** One check a key. When no known mistake fits, the key is also the message's, with `{yours}` and `{expected}`. */
  groups: Record<string, Case[]>;
  /** For when no known mistake fits. */
  working?(one: Case): Working;
  picture(one: Case, yours: unknown, expected: Answer): Picture;
}

/** Checks that compare any method with a formula, and name the mistake when the answers fit a known one. */
export function answerChecks<Case>({ ask, expected, mistakes, groups, picture, working }: AnswerSpec<Case>): Check[] {
  return Object.entries(groups).map(([id, cases]) => ({
    id,
    run(attempt) {
      const student = ask(attempt);
      if (typeof student !== 'function') return student;
      const failing = cases.find((one) => !isSameAnswer(student(one), expected(one)));
      if (failing === undefined) return undefined;
      const [yours, wanted] = [student(failing), expected(failing)];
      if (typeof yours === 'function') return { message: 'not-called', values: { name: yours.name } };
      const known = knownMistake(Object.values(groups).flat(), student, mistakes, isSameAnswer);
      return {
        message: known ?? id,
        values: {
          ...(!known && working?.(failing)),
          yours: typeof yours === 'number' ? yours : describe(yours),
          expected: typeof wanted === 'number' ? wanted : describe(wanted),
        },
        picture: picture(failing, yours, wanted),
        replay(begin) {
          begin();
          student(failing);
        },
      };
    },
  }));
}

/** The failure for a class that lacks a method of its own by this name. */
export function lacking(made: { name: string; prototype: object }, method: string): Failure | undefined {
  return Object.hasOwn(made.prototype, method)
    ? undefined
    : { message: 'no-method', values: { className: made.name, method } };
}

/** An answer as an arrow for a picture, if it is one that can be drawn. */
export function drawable(answer: unknown): Point | undefined {
  return isVector(answer) && isFinitePoint(answer) ? { x: answer.x, y: answer.y } : undefined;
}
