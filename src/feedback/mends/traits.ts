import type { MendCode } from '#text/mends.ts';

// How far each kind of mend is trusted. A loose check is one that has no formula to compare with.

export type Trait =
  /** Its sentence says where, and little more. */
  | 'vague'
  /** So common that it may be one of two mends without leading towards the solution. */
  | 'common'
  /** Never one of two mends. */
  | 'alone'
  /** Against a loose check, only in a function that the solution has too. */
  | 'guess'
  /** Against a loose check, it must lead towards the solution. */
  | 'lucky'
  /** In a helper that the solution lacks, it must be likely or lead towards the solution. */
  | 'renaming'
  /** Never against a loose check. */
  | 'scaling'
  /** Against a loose check, only of the student's own lines. */
  | 'move'
  /** Against a loose check, only into the order that the solution has. */
  | 'reordering'
  /** Only from a number that the solution lacks to one that it has. Against a loose check, the task must have it too. */
  | 'number'
  /** It takes code away, and must not leave the student's work with no use. */
  | 'cut'
  /** It puts in what is missing, so it may lead a little away from the solution even when it is unlikely. */
  | 'addition'
  /** It may only switch a test off. It gives way to a `test-removal` on the same line. */
  | 'test-change'
  | 'test-removal';

const TRAITS: Partial<Record<string, Trait[]>> = {
  'wrong-owner': ['lucky', 'alone'],
  'wrong-variable': ['renaming', 'guess', 'lucky', 'alone'],
  'variable-for-attribute': ['alone'],
  'wrong-method': ['guess', 'lucky', 'alone'],
  'wrong-attribute': ['renaming', 'guess', 'lucky'],
  'part-for-whole': ['guess'],
  'missing-extends': ['addition'],
  'wrong-operator': ['guess', 'lucky'],
  'loop-start': ['common'],
  'condition-reversed': ['test-change'],
  'and-for-or': ['test-change'],
  'or-for-and': ['test-change'],
  'subtraction-reversed': ['common'],
  'roles-swapped': ['common'],
  'arguments-swapped': ['guess'],
  'wrong-sign': ['guess', 'lucky', 'alone'],
  'wrong-boolean': ['lucky'],
  'wrong-text': ['guess'],
  'number-too-large': ['guess', 'number', 'alone'],
  'number-too-small': ['guess', 'number', 'alone'],
  'fixed-number': ['guess', 'alone'],
  'extra-step': ['lucky', 'cut', 'alone'],
  'extra-condition': ['cut', 'alone', 'test-removal'],
  'step-on-part': ['guess'],
  'step-on-whole': ['guess'],
  'steps-swapped': ['reordering'],
  precedence: ['common'],
  'belongs-after-loop': ['move'],
  'belongs-before-loop': ['move'],
  'belongs-outside-if': ['move'],
  'belongs-in-loop': ['move'],
  'belongs-in-if': ['move'],
  'missing-braces': ['addition'],
  'comes-too-late': ['move'],
  'comes-too-early': ['move'],
  'extra-case': ['guess', 'cut', 'alone', 'test-removal'],
  'missing-else': ['addition'],
  'not-returned': ['common'],
  'not-stored': ['common'],
  'missing-pop': ['addition'],
  'missing-push': ['addition'],
  'step-subtract': ['guess', 'lucky'],
  'step-add': ['guess', 'lucky'],
  'step-multiply': ['guess', 'lucky', 'scaling'],
  'step-divide': ['guess', 'lucky', 'scaling'],
  'step-direction': ['guess', 'lucky', 'scaling'],
  'step-limit': ['guess', 'lucky'],
  'step-length': ['guess', 'lucky'],
  'step-heading': ['guess', 'lucky'],
  'step-size': ['guess', 'lucky', 'alone'],
  'step-root': ['guess', 'lucky', 'alone'],
  'step-degrees': ['guess', 'lucky'],
  'step-radians': ['guess'],
  'step-missing': ['guess', 'lucky'],
  'points-backwards': ['lucky'],
  'needs-a-condition': ['lucky'],
  'too-often-true': ['lucky', 'test-change'],
  'too-seldom-true': ['lucky', 'test-change'],
  'missing-case': ['vague', 'addition'],
  'missing-test': ['addition', 'test-change'],
  'missing-super-call': ['addition'],
  'missing-call': ['addition'],
  'missing-update': ['addition'],
  'wrong-test': ['vague', 'lucky', 'cut', 'alone'],
  'wrong-part': ['vague', 'guess', 'lucky', 'cut', 'alone'],
} satisfies Partial<Record<MendCode, Trait[]>>;

export function hasTrait({ code }: { code: string }, trait: Trait): boolean {
  return TRAITS[code]?.includes(trait) ?? false;
}
