import type { AnyNode } from 'acorn';
import type { Draft, Mend, Rewrite } from './draft.ts';

// Mends of a sign, a number or a word.

function* otherSign(node: AnyNode, draft: Draft): Generator<Mend> {
  const { parent, isCondition } = draft.recording.siteOf(node) ?? {};
  if (node.type === 'UnaryExpression' && '-!'.includes(node.operator)) {
    const code = node.operator === '-' ? 'wrong-sign' : 'condition-reversed';
    yield draft.swap(code, node, draft.whole(node.argument), 1.8, {}, `drop ${node.operator}`);
  } else if (node.type === 'Literal' && typeof node.value === 'boolean') {
    yield draft.swap('wrong-boolean', node, String(!node.value), 2, {}, 'boolean');
  } else if (isCondition && node.type !== 'BinaryExpression' && parent?.type !== 'UnaryExpression') {
    yield draft.swap('condition-reversed', node, `!${draft.whole(node)}`, 2);
  } else if (
    parent &&
    draft.isExpression(node) &&
    /^(?:New|Assignment|Call)Expression$|^VariableDeclarator$/.test(parent.type)
  ) {
    const kind = draft.kindOf(node);
    if (
      kind === 'number' ||
      (!kind && node.type !== 'ThisExpression' && !('callee' in parent && parent.callee === node))
    ) {
      yield draft.swap('wrong-sign', node, `-${draft.whole(node)}`, 2.8, {}, 'add -');
    }
  }
}

function* otherNumber(node: AnyNode, draft: Draft): Generator<Mend> {
  if (node.type !== 'Literal' || !draft.isExpression(node)) return;
  const { value } = node;
  const model = draft.modelOf(node);
  const isTested = (one: AnyNode, owner: Draft): boolean =>
    owner.syntax.above(one).some((outer) => owner.recording.siteOf(outer)?.isCondition);
  const isAlike = (one: AnyNode): boolean =>
    draft.model?.isOwn(one) === true && isTested(one, draft.model) === isTested(node, draft);
  const theirs =
    (model && draft.model?.syntax.inside(model).filter((one) => one.type === 'Literal' && isAlike(one))) ?? [];
  const literals = new Set(
    theirs.flatMap((one) => (one.type === 'Literal' && typeof one.value === typeof value ? one.value : [])),
  );
  if (typeof value === 'string') {
    for (const other of literals) if (other !== value) yield draft.swap('wrong-text', node, `'${other}'`, 3);
  }
  if (typeof value !== 'number') return;
  const isStart = draft.syntax
    .above(node)
    .slice(0, 3)
    .some((one) => one.type === 'ForStatement' && node.end <= (one.init?.end ?? 0));
  const isInHeading = draft.syntax
    .above(node)
    .slice(0, 3)
    .some((one) => one.type === 'ForStatement' && node.end < one.body.start);
  const isFirstValue = draft.syntax.parentOf(node)?.type === 'VariableDeclarator';
  const near = Number.isInteger(value) && value <= 2 ? [value + 1, value - 1] : [];
  const far = [value * 10, value / 10].map((one) => Number(one.toPrecision(6)));
  for (const other of new Set([...(literals as Set<number>), ...near, ...far, ...(isFirstValue ? [Infinity] : [])])) {
    if (other === value || (isInHeading && Math.abs(other - value) > 1)) continue;
    const code = isStart
      ? 'loop-start'
      : other === Infinity
        ? 'record-start'
        : other < value
          ? 'number-too-large'
          : 'number-too-small';
    const cost = literals.has(other) || isStart || other === Infinity ? 2.6 : near.includes(other) ? 3.4 : 4.6;
    yield draft.swap(code, node, String(other), cost, {}, `${value} ${other}`);
  }
}

/** A sign that stands on the wrong one of a vector's two numbers. */
function* otherComponent(node: AnyNode, draft: Draft): Generator<Mend> {
  if (node.type !== 'NewExpression' || node.arguments.length !== 2) return;
  for (const [one, other] of [node.arguments, node.arguments.toReversed()]) {
    if (one?.type !== 'UnaryExpression' || one.operator !== '-' || !other || other.type === 'UnaryExpression') continue;
    const edits = [draft.put(one, draft.text(one.argument)), draft.put(other, `-${draft.whole(other)}`)];
    yield draft.mend('sign-misplaced', one, edits, 1.6);
  }
}

export const VALUE_REWRITES: Rewrite[] = [otherSign, otherComponent, otherNumber];
