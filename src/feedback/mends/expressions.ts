import type { AnyNode } from 'acorn';
import type { MendCode } from '../../i18n/mends.ts';
import { maskText } from '../../runner/compile/mask.ts';
import { isFunction, isLoop } from '../../runner/compile/syntax.ts';
import type { Edit } from '../problem.ts';
import { type Draft, type Mend, methodCall, type Rewrite } from './draft.ts';

// Mends inside one expression.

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

export const EXPRESSION_REWRITES: Rewrite[] = [
  otherOperator,
  otherOrder,
  otherSign,
  otherComponent,
  otherNumber,
  fewerSteps,
  backToRadians,
  otherBrackets,
  makeVector,
];
