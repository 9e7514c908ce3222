import type { AnyNode } from 'acorn';
import { maskText } from '../../runner/compile/mask.ts';
import type { Draft, Mend } from './draft.ts';

// How like the solution a piece of code is. Variables' names are left out, since those are the student's to choose.

type Tally = Map<string, number>;

const PARTS =
  /\.\p{L}[\p{L}\d_]*|\b(?:this|super|return|continue|true|false|undefined|degrees|radians|[A-Z]\w+)\b|\d+\.?\d*|&&|\|\||[<>]=?|[-+*/!]|==+/gu;

function tally(code: string, sign = 1, counts: Tally = new Map()): Tally {
  const bare = maskText(code)
    .replaceAll('* 180 / Math.PI', 'degrees')
    .replaceAll('* Math.PI / 180', 'radians')
    .replace(/:\s*[A-Z]\w*(?:\[\])?|=>/g, '');
  for (const [part] of bare.matchAll(PARTS)) counts.set(part, (counts.get(part) ?? 0) + sign);
  return counts;
}

const surpluses = new WeakMap<AnyNode, Tally>();

/** How many more of each part the student's function has than the solution's. */
function surplusAt(node: AnyNode, draft: Draft): Tally | undefined {
  const [home, model] = [draft.homeOf(node), draft.modelOf(node)];
  if (!model || !draft.model) return undefined;
  const ours = model.type === 'Program' ? draft.syntax.source : draft.text(home);
  if (!surpluses.has(home)) surpluses.set(home, tally(draft.model.text(model), -1, tally(ours)));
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
  const change: Tally = new Map();
  const { source } = draft.syntax;
  for (const { from, to, insert } of edits) {
    const lead = source[from - 1] === '.' ? '.' : '';
    tally(lead + insert, 1, tally(lead + source.slice(from, to), -1, change));
  }
  return [...change].reduce((sum, [part, added]) => {
    const before = surplus.get(part) ?? 0;
    return sum + Math.abs(before + added) - Math.abs(before);
  }, 0);
}
