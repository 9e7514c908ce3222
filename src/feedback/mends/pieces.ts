import type { AnyNode } from 'acorn';
import type { MendCode } from '#text/mends.ts';
import { isFunction, isLoop } from '../../runner/compile/syntax.ts';
import { lineOf } from '../../runner/compile/tree.ts';
import { whole } from '../problem.ts';
import { type Draft, type Mend, methodCall, type Rewrite } from './draft.ts';
import { lacksPartOf } from './likeness.ts';
import { after, before, into, lifted, statementsIn } from './lines.ts';
import { piecesFor, wordings } from './wordings.ts';

// Mends that borrow a piece of the solution. Their sentences say where and of what kind, and never what.

const STEPS: Record<string, MendCode> = {
  minus: 'step-subtract',
  '-': 'step-subtract',
  plus: 'step-add',
  '+': 'step-add',
  times: 'step-multiply',
  '*': 'step-multiply',
  dividedBy: 'step-divide',
  '/': 'step-divide',
  normalized: 'step-direction',
  withLength: 'step-direction',
  limited: 'step-limit',
  length: 'step-length',
  heading: 'step-heading',
  'Math.abs': 'step-size',
  'Math.sqrt': 'step-root',
  degrees: 'step-degrees',
  radians: 'step-radians',
};

function isInLoop(node: AnyNode | undefined, draft: Draft): boolean {
  return (
    node !== undefined && (/^(?:For|While|DoWhile)/.test(node.type) || isInLoop(draft.syntax.parentOf(node), draft))
  );
}

function* missingStep(node: AnyNode, draft: Draft): Generator<Mend> {
  const [kind, { model }] = [draft.kindOf(node), draft];
  if (
    !model ||
    !draft.isExpression(node) ||
    !/vector|number/.test(kind ?? '') ||
    /^(?:Literal|Assignment|Update)/.test(node.type)
  )
    return;
  const add = (name: string, insert: string, cost: number): Mend =>
    draft.swap(STEPS[name] ?? 'step-missing', node, insert, cost, {}, `step ${insert.replace(draft.text(node), '')}`);
  for (const piece of piecesFor(node, draft)) {
    const call = methodCall(piece);
    const operand = call?.given[0] ?? (piece.type === 'BinaryExpression' ? piece.right : undefined);
    const operands = (): string[] => (operand ? wordings(operand, node, draft) : ['']);
    // To take a step on every round may give the same as to take it once at the end, but is not what was taught.
    const detour = isInLoop(node, draft) === isInLoop(piece, model) ? 0 : 0.3;
    if (
      kind === 'vector' &&
      call &&
      model.kindOf(call.on) !== 'object' &&
      call.name in STEPS &&
      lacksPartOf(`.${call.name}`, node, draft)
    ) {
      for (const given of operands()) yield add(call.name, `${draft.whole(node)}.${call.name}(${given})`, 3 + detour);
    } else if (
      kind === 'number' &&
      piece.type === 'BinaryExpression' &&
      piece.operator in STEPS &&
      lacksPartOf(piece.operator, node, draft)
    ) {
      for (const given of operands())
        yield add(
          piece.operator,
          `(${draft.text(node)} ${piece.operator} ${operand?.type === 'BinaryExpression' ? `(${given})` : given})`,
          3.2 + detour,
        );
    }
  }
  if (kind === 'vector') {
    yield add('normalized', `${draft.whole(node)}.normalized()`, 3.6);
    if (draft.syntax.parentOf(node)?.type === 'ReturnStatement')
      yield draft.swap('points-backwards', node, `${draft.whole(node)}.times(-1)`, 3.8);
    return;
  }
  for (const name of ['Math.abs', 'Math.sqrt']) {
    if (lacksPartOf(name.slice(4), node, draft)) yield add(name, `${name}(${draft.text(node)})`, 2.6);
  }
  if (/(?<!tri|rect)angle|heading|rotate/i.test(draft.text(draft.syntax.parentOf(node) ?? node))) {
    for (const [name, sum] of Object.entries({ degrees: '* 180 / Math.PI', radians: '* Math.PI / 180' })) {
      if (name === 'radians' && /heading|angleTo|atan/.test(draft.text(node))) continue;
      const isImported = new RegExp(`^import .*${whole(name)}`, 'mu').test(draft.syntax.source);
      yield add(name, isImported ? `${name}(${draft.text(node)})` : `(${draft.whole(node)} ${sum})`, 3);
    }
  }
}

/** An attribute or method in the solution's test that no test of the student's function looks at. */
function untestedIn(test: string, node: AnyNode, draft: Draft): string | undefined {
  const tests = draft.syntax.inside(draft.homeOf(node)).filter((one) => draft.recording.siteOf(one)?.isCondition);
  const names = test.match(/(?<=\.)(?:is|can)\p{Lu}\w+/gu) ?? [];
  return names.find((name) => !tests.some((one) => draft.text(one).includes(name)));
}

/** A plain `return true` below the student's own tests. One more test there would only cover for a slip in those. */
function isAfterOwnTests(node: AnyNode, draft: Draft): boolean {
  const isOwnTest = (one: AnyNode): boolean => one.type === 'IfStatement' && draft.isOwn(one);
  const theirs = draft.model?.text(draft.modelOf(node) ?? node).match(/(?<=\.flock\.)\w+/g) ?? [];
  const tests = draft.syntax.inside(draft.homeOf(node)).filter(isOwnTest);
  return (
    node.type === 'Literal' && tests.length > 0 && theirs.every((name) => draft.text(draft.homeOf(node)).includes(name))
  );
}

function* missingCondition(node: AnyNode, draft: Draft): Generator<Mend> {
  const { model, syntax } = draft;
  const parent = syntax.parentOf(node);
  const isTest =
    (parent?.type === 'IfStatement' && parent.test === node) ||
    (parent?.type === 'ReturnStatement' && draft.kindOf(node) === 'boolean' && !isAfterOwnTests(node, draft));
  const isPlain = /^(?:Expression|If)Statement$/.test(node.type) && statementsIn(parent).includes(node);
  if (!model || !(isTest || isPlain)) return;
  for (const piece of piecesFor(node, draft)) {
    const site = model.recording.siteOf(piece);
    const isAtom =
      (site?.isCondition || site?.kind === 'boolean') &&
      !/^(?:Logical|Unary|Literal|Identifier|Assignment)/.test(piece.type) &&
      !isLoop(site.parent);
    if (!isAtom || !lacksPartOf(model.text(piece), node, draft)) continue;
    for (const test of wordings(piece, node, draft).flatMap((one) => [
      one,
      piece.type === 'BinaryExpression' ? `!(${one})` : `!${one}`,
    ])) {
      const name = untestedIn(test, node, draft);
      if (name) {
        const guarded = isPlain ? `if (${test}) ${lifted(node, draft)}` : `${test} && ${draft.whole(node)}`;
        yield draft.swap('missing-test', node, guarded, 3, { name });
      }
      if (isPlain) {
        yield draft.swap('needs-a-condition', node, `if (${test}) ${lifted(node, draft)}`, 3.8);
        continue;
      }
      yield draft.swap(
        'too-often-true',
        node,
        `${test} && ${node.type === 'LogicalExpression' && node.operator === '||' ? draft.whole(node) : draft.text(node)}`,
        3.2,
      );
      yield draft.swap('too-seldom-true', node, `${test} || ${draft.text(node)}`, 3.4);
    }
  }
}

function kindOfStatement(
  piece: AnyNode,
  text: string,
  model: Draft,
  untested: string | undefined,
): [MendCode, Record<string, string>] | undefined {
  if (piece.type === 'IfStatement') {
    if (text.split('\n').length > 3) return undefined;
    return untested ? ['missing-test', { name: untested }] : ['missing-case', {}];
  }
  if (piece.type !== 'ExpressionStatement') return undefined;
  const { expression } = piece;
  const call = methodCall(expression);
  if (call?.on.type === 'Super') return ['missing-super-call', { name: call.name }];
  if (expression.type === 'CallExpression')
    return ['missing-call', { name: call?.name ?? model.text(expression.callee) }];
  return ['missing-update', { target: text.split(/\s*[-+]?[-+=]/)[0] ?? '' }];
}

/** Whether the failing case ends at a guard of the student's own. A second guard would only hide what is wrong with it. */
function hasOwnGuard(node: AnyNode, draft: Draft): boolean {
  return draft.syntax.inside(draft.homeOf(node)).some((one) => {
    if (one.type !== 'IfStatement' || !draft.isOwn(one) || !/\breturn\b/.test(draft.text(one.consequent))) return false;
    const { runs = 0, timesTrue } = draft.recording.siteOf(one.test) ?? {};
    return runs > 0 && timesTrue === runs;
  });
}

function* missingStatement(node: AnyNode, draft: Draft): Generator<Mend> {
  const { model, syntax } = draft;
  const block = syntax.parentOf(node);
  const isInBlock = statementsIn(block).includes(node) && !/^(?:Import|Export|Class|Function)/.test(node.type);
  const isBareBody =
    !isInBlock &&
    /Statement$/.test(node.type) &&
    node.type !== 'BlockStatement' &&
    (block?.type === 'IfStatement' || isLoop(block));
  if (!model || !(isInBlock || isBareBody)) return;
  const loopsAbove = (one: AnyNode, owner: Draft): boolean => owner.syntax.above(one).some(isLoop);
  for (const piece of piecesFor(node, draft)) {
    if (
      !statementsIn(model.syntax.parentOf(piece)).includes(piece) ||
      loopsAbove(piece, model) !== loopsAbove(node, draft)
    )
      continue;
    if (piece.type === 'IfStatement' && hasOwnGuard(node, draft)) continue;
    const sides = isBareBody
      ? ['into']
      : statementsIn(block).at(-1) === node && node.type !== 'ReturnStatement'
        ? ['before', 'after']
        : ['before'];
    for (const side of /Statement$/.test(piece.type) ? sides : []) {
      for (const wording of wordings(piece, side === 'after' ? { ...node, start: node.end } : node, draft)) {
        const text = lifted(piece, model, wording);
        const [code, values] =
          kindOfStatement(
            piece,
            text,
            model,
            'test' in piece && piece.test ? untestedIn(model.text(piece.test), node, draft) : undefined,
          ) ?? [];
        if (!code || draft.text(draft.homeOf(node)).includes(text)) continue;
        if (
          code === 'missing-call' &&
          !lacksPartOf(`.${values?.name}`, node, draft) &&
          draft.text(draft.homeOf(node)).includes(`.${values?.name}(`)
        )
          continue;
        const edit =
          side === 'into' ? into(node, text, 'last', draft) : (side === 'after' ? after : before)(node, text, draft);
        // A guard is told of where it is needed, which is as late as it can stand.
        const lateness = /missing-(?:case|test)/.test(code) ? -lineOf(node) / 1000 : 0;
        yield draft.mend(code, node, [edit], (lacksPartOf(text, node, draft) ? 3.6 : 4.4) + lateness, values);
      }
    }
  }
}

/** The last resort: some part of a line is not what the solution has there. */
function* otherPart(node: AnyNode, draft: Draft): Generator<Mend> {
  const { model } = draft;
  const site = draft.recording.siteOf(node);
  if (
    !model ||
    !site?.parent ||
    !draft.isExpression(node) ||
    site.parent.type === 'ExpressionStatement' ||
    site.kind === 'function'
  )
    return;
  const isFixed = node.type === 'Literal' && typeof node.value === 'number';
  const isConstant = (piece: AnyNode): boolean => !/\p{L}/u.test(model.text(piece));
  for (const piece of piecesFor(node, draft)) {
    const theirs = model.recording.siteOf(piece);
    if (!theirs || !model.isExpression(piece) || /^(?:Identifier|Literal|This|Assignment)/.test(piece.type)) continue;
    const isSameRole =
      theirs.parent?.type === site.parent.type && methodCall(theirs.parent)?.name === methodCall(site.parent)?.name;
    const isAlike = (theirs.kind ?? site.kind) === (site.kind ?? theirs.kind);
    const isPath = piece.type === 'MemberExpression' && site.kind !== 'object';
    if (
      !(isAlike && (isSameRole || isPath || (isFixed && theirs.kind))) &&
      !(isSameRole && site.parent.type !== 'MemberExpression')
    )
      continue;
    for (const wording of wordings(piece, node, draft)) {
      const size = (draft.text(node).length + wording.length) / 60;
      const insert =
        (isSameRole && site.parent.type !== 'BinaryExpression') || isPath || piece.type === 'CallExpression'
          ? wording
          : `(${wording})`;
      const code =
        isFixed && node.value !== 0 && !isConstant(piece) && isFunction(draft.homeOf(node))
          ? 'fixed-number'
          : site.isCondition
            ? 'wrong-test'
            : 'wrong-part';
      yield draft.swap(
        code,
        node,
        insert,
        (isFixed ? 3 : isAlike ? 4.4 : 5) + size,
        {},
        `${draft.text(node)} ${insert}`,
      );
    }
  }
  if (!isFixed || !isFunction(draft.homeOf(node))) return;
  for (const variable of draft.syntax
    .variablesAt(node)
    .filter((one) => (draft.kindOfVariable(one) ?? 'number') === 'number')) {
    const cost = variable.references.some((use) => use.isRead()) ? 3.4 : 1.6;
    yield draft.swap('fixed-number', node, variable.name, cost, {}, `${node.value} ${variable.name}`);
  }
}

/** A call that hands over too little. */
function* missingArgument(node: AnyNode, draft: Draft): Generator<Mend> {
  if (
    node.type !== 'CallExpression' ||
    node.arguments.length > 0 ||
    draft.kindOf(methodCall(node)?.on ?? node) === 'vector'
  )
    return;
  const name = methodCall(node)?.name ?? draft.text(node.callee);
  const near = draft.syntax
    .variablesAt(node)
    .filter(({ scope }) => scope.type !== 'module')
    .map((variable) => variable.name);
  for (const given of [...near.slice(0, 3), 'this']) {
    yield draft.swap('call-needs-more', node, `${draft.text(node.callee)}(${given})`, 3, { name });
  }
}

export const PIECE_REWRITES: Rewrite[] = [missingStep, missingCondition, missingStatement, otherPart, missingArgument];
