import type { AnyNode } from 'acorn';
import { maskText } from '../../runner/compile/mask.ts';
import { type AnyFunction, isFunction } from '../../runner/compile/syntax.ts';
import { applyEdits } from '../problem.ts';
import type { Draft, Mend } from './draft.ts';

// How like the solution a piece of code is. Variables' names are left out, since those are the student's to choose.

type Tally = Map<string, number>;

const PARTS =
  /\.\p{L}[\p{L}\d_]*|\bthis(?=(\.[\p{L}\d_]+)?)|\b(?:super|return|continue|true|false|undefined|degrees|radians|[A-Z]\w+)\b|\d+\.?\d*|&&|\|\||[<>]=?|[-+*/!]|==+/gu;

function tally(code: string, sign = 1, counts: Tally = new Map()): Tally {
  const bare = maskText(code)
    .replaceAll('* 180 / Math.PI', 'degrees')
    .replaceAll('* Math.PI / 180', 'radians')
    .replace(/:\s*[A-Z]\w*(?:\[\])?|=>/g, '');
  for (const [part, member = ''] of bare.matchAll(PARTS))
    counts.set(part + member, (counts.get(part + member) ?? 0) + sign);
  return counts;
}

/** A function that the solution has too, followed by the helpers that the student has moved its work into. */
function withHelpers(home: AnyFunction, draft: Draft): AnyFunction[] {
  const { syntax } = draft;
  const helpers = syntax.nodes
    .filter(isFunction)
    .filter((one) => syntax.nameOfFunction(one) && !isFunction(draft.modelOf(one.body)));
  const team = new Set([home]);
  for (const member of team)
    for (const helper of helpers)
      if (draft.text(member.body).includes(`${syntax.nameOfFunction(helper)}(`)) team.add(helper);
  return [...team];
}

const surpluses = new WeakMap<AnyNode, Tally>();

/** How many more of each part the student's function and its helpers have than the solution's function. */
function surplusAt(node: AnyNode, draft: Draft): Tally | undefined {
  const [home, { model, syntax }] = [draft.homeOf(node), draft];
  if (!model) return undefined;
  if (!surpluses.has(home)) {
    const twinned = syntax.nodes
      .filter(isFunction)
      .filter((one) => syntax.nameOfFunction(one) && isFunction(draft.modelOf(one.body)));
    const team = twinned.map((one) => withHelpers(one, draft)).find((members) => members.some((one) => one === home));
    const twin = team?.[0] && draft.modelOf(team[0].body);
    const [ours, theirs] =
      team && isFunction(twin)
        ? [team.map(({ body }) => draft.text(body)).join('\n'), model.text(twin.body)]
        : [syntax.source, model.syntax.source];
    surpluses.set(home, tally(theirs, -1, tally(ours)));
  }
  return surpluses.get(home);
}

/** Whether `code` has a part that the student's function is short of. */
export function lacksPartOf(code: string, node: AnyNode, draft: Draft): boolean {
  const surplus = surplusAt(node, draft);
  return [...tally(code).keys()].some((part) => (surplus?.get(part) ?? 0) < 0);
}

/** Negative if a mend brings the code nearer to the solution, and positive if it takes it further away. */
export function drift({ node, edits }: Mend, draft: Draft): number {
  const surplus = surplusAt(node, draft);
  if (!surplus) return 0;
  const { source } = draft.syntax;
  const start = source.lastIndexOf('\n', Math.min(...edits.map(({ from }) => from)) - 1) + 1;
  const lines = source.slice(start, `${source}\n`.indexOf('\n', Math.max(...edits.map(({ to }) => to))));
  const mended = applyEdits(
    lines,
    edits.map(({ from, to, insert }) => ({ from: from - start, to: to - start, insert })),
  );
  return [...tally(mended, 1, tally(lines, -1))].reduce((sum, [part, added]) => {
    const before = surplus.get(part) ?? 0;
    return sum + Math.abs(before + added) - Math.abs(before);
  }, 0);
}
