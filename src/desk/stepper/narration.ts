import { stepperText, stepText } from '#text/stepper.ts';
import { explain } from '../../feedback/explain.ts';
import type { Problem } from '../../feedback/problem.ts';
import { sentencesOf } from '../../feedback/telling.ts';
import type { Values } from '../../i18n/template.ts';
import { formatPoint } from '../../runner/numbers.ts';
import type { Point, WalkRequest } from '../../runner/protocol.ts';
import type { MethodSearch, Walk } from '../../runner/walk/walk.ts';

export interface Said {
  text: string;
  values?: Values;
}

/** At the last step of a failing case: the arrow that its check wanted. */
export function expectedAt(walk: Walk, index: number, { check }: WalkRequest): Point | undefined {
  const isEnd = walk.subject === 'case' && index === walk.steps.length - 1 && !walk.isCut;
  return isEnd ? check?.failure.picture?.arrows.find(({ role }) => role === 'expected')?.vector : undefined;
}

function ofSearch({ method, classes }: MethodSearch): Said[] {
  const [first, found] = [classes[0]?.name ?? '', classes.find(({ outcome }) => outcome === 'found')?.name ?? ''];
  const isSuper = classes.some(({ outcome }) => outcome === 'skipped');
  const text = isSuper ? stepperText.reachesSuper : first === found ? stepperText.reachesOwn : stepperText.reaches;
  return classes.length > 1 ? [{ text, values: { method, first, found } }] : [];
}

/** The sentences for one step. `problem` is what the desk has already found out about a fault. */
export function narrate(walk: Walk, index: number, request: WalkRequest, problem?: Problem): Said[] {
  const step = walk.steps[index];
  if (!step) return [];
  const { kind, words, result, before, search, gap } = step;
  const values = { ...words, result: result?.name ?? '', value: result?.value.text ?? '', before: before?.text ?? '' };
  const said: Said[] = [
    ...(gap ? [{ text: stepperText.gap, values: { count: gap } }] : []),
    ...(walk.subject === 'check' && index > 0 && walk.steps[index - 1]?.chapter !== step.chapter
      ? [{ text: stepperText.newCall }]
      : []),
    { text: (Object.hasOwn(stepText, kind) && stepText[kind]) || '', values },
    ...(words.why ? [{ text: stepperText.why, values }] : []),
    ...(search && walk.steps[index - 1]?.kind !== 'call' && /^(?:call|enter)$/.test(kind) ? ofSearch(search) : []),
  ];
  if (index < walk.steps.length - 1) return said;
  const cause = walk.fault && (problem ?? explain(walk.fault, request.files));
  const isElsewhere = cause?.place && (cause.place.file !== step.span.file || cause.place.line !== step.span.line);
  if (isElsewhere) said.push({ text: stepperText.causeAt, values: { ...cause.place } });
  if (cause) return [...said, { text: sentencesOf(cause).join(' '), values: cause.values }];
  const arrow = expectedAt(walk, index, request);
  const expected =
    walk.subject === 'case' && (request.check?.failure.values?.expected ?? (arrow && formatPoint(arrow)));
  if (expected && !walk.isCut) return [...said, { text: stepperText.expected, values: { expected } }];
  return [...said, { text: walk.isCut ? stepperText.cut : stepperText.over }];
}
