import type { AnyNode } from 'acorn';
import type { MendCode } from '#text/mends.ts';
import { maskText } from '../../runner/compile/mask.ts';
import { isFunction, isLoop } from '../../runner/compile/syntax.ts';
import type { Edit } from '../problem.ts';
import { type Draft, type Mend, methodCall, type Rewrite } from './draft.ts';

// Mends of an operator, and of the order of its two sides.

const OTHER_OPERATORS: Record<string, [code: MendCode, others: string[]][]> = {
  '+': [['wrong-operator', ['-', '*']]],
  '-': [['wrong-operator', ['+', '/']]],
  '*': [['wrong-operator', ['/', '+', '**']]],
  '/': [['wrong-operator', ['*', '-']]],
  '%': [['wrong-operator', ['/']]],
  '**': [['wrong-operator', ['*']]],
  '<': [
    ['comparison-reversed', ['>', '>=']],
    ['comparison-edge', ['<=']],
  ],
  '<=': [
    ['comparison-reversed', ['>=', '>']],
    ['comparison-edge', ['<']],
  ],
  '>': [
    ['comparison-reversed', ['<', '<=']],
    ['comparison-edge', ['>=']],
  ],
  '>=': [
    ['comparison-reversed', ['<=', '<']],
    ['comparison-edge', ['>']],
  ],
  '===': [
    ['condition-reversed', ['!==']],
    ['too-exact', ['>=', '<=']],
  ],
  '==': [
    ['condition-reversed', ['!=']],
    ['too-exact', ['>=', '<=']],
  ],
  '!==': [
    ['condition-reversed', ['===']],
    ['never-exact', ['>', '<']],
  ],
  '!=': [
    ['condition-reversed', ['==']],
    ['never-exact', ['>', '<']],
  ],
  '&&': [['and-for-or', ['||']]],
  '||': [['or-for-and', ['&&']]],
  '=': [['replaces-total', ['+=', '-=']]],
  '+=': [['wrong-operator', ['-=', '=']]],
  '-=': [['wrong-operator', ['+=', '=']]],
  '*=': [['wrong-operator', ['+=', '/=']]],
};

function operatorEdit(left: AnyNode, right: AnyNode, old: string, insert: string, { syntax }: Draft): Edit {
  const from =
    syntax.span(left).to + maskText(syntax.source.slice(syntax.span(left).to, syntax.span(right).from)).indexOf(old);
  return { from, to: from + old.length, insert };
}

function* otherOperator(node: AnyNode, draft: Draft): Generator<Mend> {
  if (node.type === 'UpdateExpression') {
    const turned = draft.text(node).replace(node.operator, node.operator === '++' ? '--' : '++');
    yield draft.swap('wrong-operator', node, turned, 2, { operator: node.operator });
  }
  if (!('operator' in node && 'left' in node)) return;
  const { left, right, operator } = node;
  const parent = draft.syntax.parentOf(node);
  const isCount = draft.kindOf(right) === 'number' || draft.kindOf(right) === undefined;
  if (operator === '=' && draft.kindOf(right) === 'vector' && !draft.text(right).includes(draft.text(left))) {
    const sum = `${draft.text(left)}.plus(${draft.text(right)})`;
    yield draft.mend('replaces-total', node, [draft.put(right, sum)], 1.5, { target: draft.syntax.quote(left) });
  }
  if (/^===?$/.test(operator) && parent?.type === 'ExpressionStatement') {
    yield draft.mend('compares-for-stores', node, [operatorEdit(left, right, operator, '=', draft)], 0.5, { operator });
  }
  if (
    operator === '=' &&
    /^(?:Identifier|MemberExpression)$/.test(right.type) &&
    !/^\p{Lu}|^console/u.test(draft.text(right))
  ) {
    yield draft.mend(
      'stored-backwards',
      node,
      [draft.put(left, draft.text(right)), draft.put(right, draft.text(left))],
      2,
      {},
      'backwards',
    );
  }
  for (const [code, others] of OTHER_OPERATORS[operator] ?? []) {
    if ((code === 'replaces-total' || code.endsWith('-exact')) && !isCount) continue;
    const isLoopEnd = code === 'comparison-edge' && isLoop(parent);
    for (const [rank, other] of others.entries()) {
      const edit = operatorEdit(left, right, operator, other, draft);
      const values = { operator, target: draft.syntax.quote(left) };
      yield draft.mend(isLoopEnd ? 'loop-end' : code, node, [edit], 1.8 + rank * 0.7, values, `${operator} ${other}`);
    }
  }
}

function* otherOrder(node: AnyNode, draft: Draft): Generator<Mend> {
  const exchange = (code: MendCode, a: AnyNode, b: AnyNode, cost: number, isLoose = false): Mend => {
    const [first, second] = [isLoose ? draft.text(a) : draft.whole(a), draft.whole(b)];
    const values = { first: draft.syntax.quote(a), second: draft.syntax.quote(b) };
    return draft.mend(code, node, [draft.put(a, second), draft.put(b, first)], cost, values, code);
  };
  if (
    node.type === 'BinaryExpression' &&
    (node.operator === '-' || (node.operator === '/' && node.right.type !== 'Literal'))
  ) {
    yield exchange(node.operator === '-' ? 'subtraction-reversed' : 'division-reversed', node.left, node.right, 1.3);
  }
  const call = methodCall(node);
  const [first] = call?.given ?? [];
  if (
    call?.given.length === 1 &&
    first &&
    draft.kindOf(call.on) === draft.kindOf(first) &&
    !/^(?:plus|dot|distanceTo)$/.test(call.name)
  ) {
    const swapped = exchange(
      call.name === 'minus' ? 'subtraction-reversed' : 'roles-swapped',
      call.on,
      first,
      1.2,
      true,
    );
    yield { ...swapped, values: { ...swapped.values, name: call.name } };
  }
  const listed: AnyNode[] = 'arguments' in node ? node.arguments : isFunction(node) ? node.params : [];
  for (const [index, one] of listed.slice(0, 4).entries()) {
    for (const other of listed.slice(index + 1, 4)) {
      if (draft.text(one) !== draft.text(other)) yield exchange('arguments-swapped', one, other, 2.2, true);
    }
  }
}

export const OPERATOR_REWRITES: Rewrite[] = [otherOperator, otherOrder];
