import type { AnyNode } from 'acorn';
import type { MendCode } from '#text/mends.ts';
import { type Draft, type Mend, methodCall, type Rewrite } from './draft.ts';

// Mends of which steps a calculation has, and of how they are grouped.

/** A step of the calculation that should not be there. */
function* fewerSteps(node: AnyNode, draft: Draft): Generator<Mend> {
  const call = methodCall(node);
  const [only, second] = 'arguments' in node ? node.arguments : [];
  const dropped = (step: string, kept: AnyNode, cost: number): Mend =>
    draft.swap('extra-step', node, draft.whole(kept), cost, { step }, `drop ${step}`);
  if (call && draft.kindOf(call.on) === 'vector' && draft.kindOf(node) !== 'boolean') {
    yield dropped(`.${call.name}(${call.given.map((one) => draft.syntax.quote(one)).join(', ')})`, call.on, 2.8);
    if (only && /^(?:plus|minus)$/.test(call.name))
      yield dropped(`${draft.syntax.quote(call.on)}.${call.name}(…)`, only, 2.9);
  } else if (
    node.type === 'CallExpression' &&
    only &&
    !second &&
    draft.kindOf(node) === draft.kindOf(only) &&
    draft.kindOf(node)
  ) {
    yield dropped(draft.syntax.quote(node.callee), only, 2.4);
  } else if (node.type === 'BinaryExpression' && /^[-+*/]/.test(node.operator)) {
    yield dropped(
      `${node.operator} ${draft.syntax.quote(node.right)}`,
      node.left,
      node.right.type === 'Literal' ? 2.4 : 3.4,
    );
  } else if (node.type === 'LogicalExpression' && draft.recording.siteOf(node)?.isCondition) {
    for (const [gone, kept] of [
      [node.left, node.right],
      [node.right, node.left],
    ] as const) {
      yield draft.swap('extra-condition', node, draft.whole(kept), 4.4, { step: draft.syntax.quote(gone) });
    }
  }
}

/** An angle that has been turned into degrees, where radians are wanted. */
function* backToRadians(node: AnyNode, draft: Draft): Generator<Mend> {
  const text = draft.isExpression(node) ? draft.text(node) : '';
  const [, inBrackets, inFront] = /^degrees\((.+)\)$|^(.+?) *\* *\(? *180 *\/ *Math\.PI *\)?$/.exec(text) ?? [];
  const angle = inBrackets ?? inFront;
  if (angle) yield draft.swap('step-radians', node, angle, 1);
}

/** The right parts, with a bracket in the wrong place. */
function* otherBrackets(node: AnyNode, draft: Draft): Generator<Mend> {
  const text = (one: AnyNode): string => draft.text(one);
  const regroup = (code: MendCode, insert: string, step: string, part: AnyNode): Mend =>
    draft.swap(code, node, insert, 1.6, { step, part: draft.syntax.quote(part) }, code);
  const outer = methodCall(node);
  const [argument, inner, before] = [outer?.given[0], methodCall(outer?.given[0]), methodCall(outer?.on)];
  if (outer?.given.length === 1 && argument && inner) {
    const step = `.${inner.name}(${inner.given.map(text).join(', ')})`;
    yield regroup(
      'step-on-part',
      `${draft.whole(outer.on)}.${outer.name}(${text(inner.on)})${step}`,
      inner.name,
      inner.on,
    );
  }
  const [operand] = before?.given ?? [];
  if (outer && before && draft.kindOf(before.on) === 'vector') {
    const [last, first] = [outer, before].map(({ name, given }) => `.${name}(${given.map(text).join(', ')})`);
    if (operand && draft.kindOf(operand) === 'vector') {
      yield regroup(
        'step-on-whole',
        `${draft.whole(before.on)}.${before.name}(${draft.whole(operand)}${last})`,
        outer.name,
        outer.on,
      );
    }
    yield draft.swap('steps-swapped', node, `${draft.whole(before.on)}${last}${first}`, 2, {
      first: before.name,
      second: outer.name,
    });
  }
  if (node.type !== 'BinaryExpression' && node.type !== 'LogicalExpression') return;
  const { left, right, operator } = node;
  if ('operator' in left && 'left' in left && left.operator !== operator) {
    const insert = `${draft.whole(left.left as AnyNode)} ${left.operator} (${draft.whole(left.right)} ${operator} ${draft.whole(right)})`;
    yield regroup('precedence', insert, left.operator, left);
  }
  if ('operator' in right && 'left' in right && right.operator !== operator) {
    const insert = `(${text(left)} ${operator} ${draft.whole(right.left as AnyNode)}) ${right.operator} ${draft.whole(right.right)}`;
    yield regroup('precedence', insert, right.operator, right);
  }
  const root = methodCall(left);
  if (root && text(root.on) === 'Math' && root.given.length === 1 && root.given[0]) {
    yield regroup(
      'step-on-part',
      `Math.${root.name}(${text(root.given[0])} ${operator} ${text(right)})`,
      `Math.${root.name}`,
      root.given[0],
    );
  }
}

/** Two numbers where one vector is needed. */
function* makeVector(node: AnyNode, draft: Draft): Generator<Mend> {
  const pair =
    node.type === 'SequenceExpression'
      ? node.expressions
      : node.type === 'ArrayExpression'
        ? node.elements
        : node.type === 'ObjectExpression'
          ? node.properties.map((one) => (one.type === 'Property' ? one.value : one))
          : [];
  const made = (x: AnyNode, y: AnyNode): string => `new Vector(${draft.text(x)}, ${draft.text(y)})`;
  const [x, y] = pair;
  if (x && y && pair.length === 2) yield draft.swap('pair-for-vector', node, made(x, y), 1, {}, 'pair');
  const [first, second, third] = methodCall(node)?.given ?? [];
  if (first && second && !third && draft.kindOf(first) === 'number') {
    const edit = { from: draft.syntax.span(first).from, to: draft.syntax.span(second).to, insert: made(first, second) };
    yield draft.mend(
      'pair-for-vector',
      node,
      [edit],
      3,
      { expression: `${draft.syntax.quote(first)}, ${draft.syntax.quote(second)}` },
      'pair',
    );
  }
}

export const GROUPING_REWRITES: Rewrite[] = [fewerSteps, backToRadians, otherBrackets, makeVector];
