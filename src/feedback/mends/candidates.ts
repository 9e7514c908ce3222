import type { AnyNode } from 'acorn';
import { isFunction } from '../../runner/compile/syntax.ts';
import { lineOf } from '../../runner/compile/tree.ts';
import { applyEdits, type Edit, whole } from '../problem.ts';
import { SHAPE } from '../reading/drawing.ts';
import { type Draft, type Mend, methodCall } from './draft.ts';
import { GROUPING_REWRITES } from './grouping.ts';
import { drift } from './likeness.ts';
import { NAME_REWRITES } from './names.ts';
import { OPERATOR_REWRITES } from './operators.ts';
import { PIECE_REWRITES } from './pieces.ts';
import { STATEMENT_REWRITES } from './statements.ts';
import { hasTrait } from './traits.ts';
import { VALUE_REWRITES } from './values.ts';

/** What is known of the check that failed. */
export interface Demands {
  /** It compares with a formula. Any other check can be passed by a lucky change. */
  isExact: boolean;
  task: string;
}

/** A mend, and the file as it would be. */
export interface Candidate extends Mend {
  source: string;
  drift: number;
}

export const REWRITES = [
  ...NAME_REWRITES,
  ...OPERATOR_REWRITES,
  ...VALUE_REWRITES,
  ...GROUPING_REWRITES,
  ...STATEMENT_REWRITES,
  ...PIECE_REWRITES,
];

/** In a longer file, the search could try only a sliver of what it would list. */
const MOST_NODES = 1500;
const UNLIKELY = 4;

/** What it costs to doubt a node. Code that was handed out is seldom at fault. */
function costOfDoubting(node: AnyNode, draft: Draft): number {
  const line = lineOf(node);
  if (draft.isOwn(node)) return 0;
  if (draft.staleLines.has(line)) return 0.3;
  const home = isFunction(node) || /Class/.test(node.type) ? node : draft.homeOf(node);
  const isWorkedOn = [...draft.ownLines].some((own) => own >= lineOf(home) && own <= (home.loc?.end.line ?? 0));
  if (!isWorkedOn) return Infinity;
  return /Statement$|Function|Class/.test(node.type) ? 0.4 : home.type === 'Program' ? Infinity : 2;
}

/** In code that the solution has nothing like, the checks are loose, and a change of any value may happen to pass them. */
function isAnchored(mend: Mend, draft: Draft): boolean {
  const { node, cost } = mend;
  const hasTwin = isFunction(draft.modelOf(node)) || !isFunction(draft.homeOf(node));
  return draft.model !== undefined && (hasTwin || (cost < UNLIKELY - 1 && !hasTrait(mend, 'number')));
}

function standsLooseCheck(mend: Mend, draft: Draft, task: string): boolean {
  const { first, second } = mend.values;
  if (hasTrait(mend, 'scaling') || (hasTrait(mend, 'guess') && !isAnchored(mend, draft))) return false;
  if (hasTrait(mend, 'move')) return draft.isOwn(mend.node);
  if (hasTrait(mend, 'reordering'))
    return new RegExp(`\\.${second}\\(.*\\.${first}\\(`).test(draft.model?.syntax.source ?? '');
  // A translated task may have decimal commas.
  const numbers = task.match(/\d+(?:[.,]\d+)?/g)?.map((number) => number.replace(',', '.'));
  return !hasTrait(mend, 'number') || (numbers?.includes(mend.edits[0]?.insert ?? '') ?? false);
}

/** A shape's measures are the student's to choose, and many that are no better will pass. */
function isFreehand({ node }: Mend, draft: Draft): boolean {
  const shape = [node, ...draft.syntax.above(node)].find((one) => SHAPE.test(methodCall(one)?.name ?? ''));
  return shape !== undefined && !/position|velocity/.test(draft.text(shape));
}

/** In a helper that the solution lacks, likeness cannot tell a mend from a way round the student's whole idea. */
function isStabInTheDark(mend: Mend, draft: Draft): boolean {
  const isHelper = isFunction(draft.homeOf(mend.node)) && !isFunction(draft.modelOf(mend.node));
  const isManyTests = hasTrait(mend, 'test-change') && mend.values.places !== undefined;
  return isHelper && (isManyTests || (hasTrait(mend, 'renaming') && mend.cost >= 2));
}

/** A change that leads away from the solution is more often a way round the checks than a mend, above all an unlikely one. */
function mostDrift(mend: Mend, isExact: boolean): number {
  const { code, cost } = mend;
  if (hasTrait(mend, 'number')) return -2;
  // Likeness leaves variables out, but one that is never used is a sign of its own.
  if (code === 'wrong-variable' && cost < 2) return 0;
  if (!isExact && hasTrait(mend, 'lucky')) return -1;
  return cost >= UNLIKELY && !hasTrait(mend, 'addition') ? 0 : 1;
}

function wasRun(node: AnyNode, draft: Draft): boolean {
  const home = draft.homeOf(node);
  return (draft.recording.siteOf(node) ?? draft.recording.siteOf(home))?.runs !== 0;
}

type Span = Pick<Edit, 'from' | 'to'>;
const overlap = (a: Span, b: Span): boolean => a.from < b.to && b.from < a.to;

/** The same slip in all its places, in all those of one kind, and in each two that follow each other. */
function together(mends: Mend[], { syntax }: Draft): Mend[] {
  const families = new Map<string, Mend[]>();
  for (const mend of mends) {
    for (const family of mend.family ? [mend.family, `${mend.family} in ${syntax.parentOf(mend.node)?.type}`] : []) {
      const members = families.get(family) ?? [];
      const isApart = members.every(({ edits }) => !edits.some((a) => mend.edits.some((b) => overlap(a, b))));
      if (isApart) families.set(family, [...members, mend]);
    }
  }
  return [...families.values()].flatMap((members) => {
    const pairs = members.slice(1).map((_, index) => members.slice(index, index + 2));
    const everyOther =
      members.length === 4 ? [0, 1].map((side) => members.filter((_, index) => index % 2 === side)) : [];
    return [members, ...(members.length <= 6 ? pairs : []), ...everyOther].flatMap((group) => {
      const [first] = group;
      if (!first || group.length < 2) return [];
      const cost = Math.max(...group.map((mend) => mend.cost)) + (group === members ? 0.5 : 1);
      return {
        ...first,
        cost,
        edits: group.flatMap(({ edits }) => edits),
        values: { ...first.values, places: String(group.length) },
      };
    });
  });
}

/** Whether a mend leaves something that the student worked out with no use. */
function dropsWork({ edits, node }: Mend, draft: Draft): boolean {
  const { syntax } = draft;
  const isCut = ({ range: [start, end] = [0, 0] }: { range?: [number, number] | undefined }): boolean => {
    const use = syntax.nodes.find((one) => one.start === start && one.end === end);
    return use !== undefined && edits.some((edit) => overlap(edit, syntax.span(use)));
  };
  return syntax.variablesAt(node).some(({ name, references, defs, scope }) => {
    const reads = references.filter((use) => use.isRead());
    if (scope.type === 'module' || defs[0]?.type !== 'Variable' || reads.length === 0) return false;
    const isKept = edits.some(({ insert }) => new RegExp(`(?<!\\.)${whole(name)}`, 'u').test(insert));
    const isLast = reads.at(-1) !== undefined && isCut(reads.at(-1)?.identifier ?? {});
    return (
      !isKept &&
      isLast &&
      reads.every((use) => isCut(use.identifier) || references.some((one) => one.isWrite() && !one.init))
    );
  });
}

/** As in `a.minus(a)` and `a < a`, which no one means. They can only switch a step off. */
const countSelfCompared = (source: string): number =>
  source.match(/(?<![\w.])([\w.]+)(?:\.\w+\(\1\)| (?:[-<>]|[<>]=|[=!]==?) \1(?![\w.(]))/g)?.length ?? 0;

/** Every mend that is worth a trial in one file, with its cost. */
export function candidatesIn(draft: Draft, { isExact, task }: Demands): Candidate[] {
  const { source, nodes } = draft.syntax;
  const doubted = nodes
    .map((node) => ({ node, doubt: costOfDoubting(node, draft) }))
    .filter(({ doubt }) => doubt < Infinity);
  const singles = doubted.slice(0, MOST_NODES).flatMap(({ node, doubt }) =>
    REWRITES.flatMap((rewrite) => [...rewrite(node, draft)]).map((mend) => ({
      ...mend,
      cost: mend.cost + doubt + (wasRun(node, draft) ? 0 : 1.5),
    })),
  );
  const selfCompared = countSelfCompared(source);
  const byText = new Map<string, Candidate>();
  for (const mend of [...singles, ...together(singles, draft)]) {
    const isLossy = dropsWork(mend, draft);
    if ((isLossy && hasTrait(mend, 'cut')) || (!isExact && !standsLooseCheck(mend, draft, task))) continue;
    const away = drift(mend, draft);
    if (away > mostDrift(mend, isExact)) continue;
    if (away >= 0 && (isFreehand(mend, draft) || isStabInTheDark(mend, draft))) continue;
    const cost = mend.cost + (isLossy ? 1.5 : 0) + Math.max(-1.5, Math.min(2, away * 0.6));
    const mended = applyEdits(source, mend.edits);
    if (countSelfCompared(mended) > selfCompared) continue;
    if (mended !== source && cost < (byText.get(mended)?.cost ?? Infinity))
      byText.set(mended, { ...mend, cost, source: mended, drift: away });
  }
  return [...byText.values()];
}
