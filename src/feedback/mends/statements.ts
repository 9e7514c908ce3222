import type { AnyNode } from 'acorn';
import type { MendCode } from '#text/mends.ts';
import { isFunction, isLoop } from '../../runner/compile/syntax.ts';
import { lineOf, nameOf } from '../../runner/compile/tree.ts';
import { membersOf } from '../../runner/record/values.ts';
import { type Draft, type Mend, methodCall, type Rewrite } from './draft.ts';
import { after, before, cut, into, lifted, needsVariableOf, statementsIn } from './lines.ts';

// Mends of where a statement stands, and of what becomes of its result.

const FURTHEST_MOVE = 10;

function bodiesOf(node: AnyNode | undefined): AnyNode[] {
  if (node?.type === 'IfStatement') return node.alternate ? [node.consequent, node.alternate] : [node.consequent];
  return node && isLoop(node) && 'body' in node ? [node.body as AnyNode] : [];
}

const siblingsOf = (node: AnyNode, { syntax }: Draft): AnyNode[] => statementsIn(syntax.parentOf(node));

function* moveOut(node: AnyNode, draft: Draft): Generator<Mend> {
  const siblings = siblingsOf(node, draft);
  if (!siblings.includes(node)) return;
  const above = draft.syntax.above(node);
  const holders = above
    .slice(0, Math.max(0, above.findIndex(isFunction)) || undefined)
    .filter((one) => bodiesOf(one).length > 0);
  for (const [depth, holder] of holders.slice(0, 2).entries()) {
    if (!siblingsOf(holder, draft).includes(holder)) continue;
    const isInLoop = isLoop(holder);
    const [index, values] = [siblings.indexOf(node), { line: String(lineOf(holder)) }];
    // A result is often worked out and returned in two statements, which must move together.
    for (const moved of index < siblings.length - 1 ? [[node], siblings.slice(index)] : [[node]]) {
      if (moved.length === 1 && needsVariableOf(node, holder, draft)) continue;
      const [text, cuts] = [moved.map((one) => lifted(one, draft)).join('\n'), moved.map((one) => cut(one, draft))];
      const cost = 1.6 + depth * 0.5 + (moved.length - 1) * 0.3;
      const code = !isInLoop
        ? 'belongs-outside-if'
        : node.type === 'ReturnStatement'
          ? 'returns-in-loop'
          : 'belongs-after-loop';
      yield draft.mend(code, node, [...cuts, after(holder, text, draft)], cost, values);
      if (moved.length > 1 || node.type === 'ReturnStatement') continue;
      yield draft.mend(
        isInLoop ? 'belongs-before-loop' : code,
        node,
        [...cuts, before(holder, text, draft)],
        cost + 0.2,
        values,
      );
    }
  }
}

function* moveIn(node: AnyNode, draft: Draft): Generator<Mend> {
  const siblings = siblingsOf(node, draft);
  const index = siblings.indexOf(node);
  if (index < 0) return;
  for (const [holder, where] of [
    [siblings[index - 1], 'last'],
    [siblings[index + 1], 'first'],
  ] as const) {
    if (siblings.slice(index + 2).some((later) => needsVariableOf(later, node, draft))) continue;
    if (node.type === 'ReturnStatement' && isLoop(holder)) continue;
    for (const body of bodiesOf(holder)) {
      const lacksBraces = body.type !== 'BlockStatement' && where === 'last';
      const code = lacksBraces ? 'missing-braces' : isLoop(holder) ? 'belongs-in-loop' : 'belongs-in-if';
      const edits = [cut(node, draft), into(body, lifted(node, draft), where, draft)];
      yield draft.mend(code, node, edits, where === 'last' ? 1.8 : 2.4, { line: String(lineOf(holder ?? node)) });
    }
  }
}

function* moveAlong(node: AnyNode, draft: Draft): Generator<Mend> {
  const siblings = siblingsOf(node, draft);
  const index = siblings.indexOf(node);
  if (index < 0 || /^(?:Import|Export|Class|Function)/.test(node.type)) return;
  for (const [at, other] of siblings.entries()) {
    const distance = Math.abs(at - index);
    if (distance === 0 || distance > FURTHEST_MOVE || /^(?:Import|Export|Class|Function)/.test(other.type)) continue;
    // A statement below a `return` never runs, so that would be to delete it.
    if (at > index ? other.type === 'ReturnStatement' : node.type === 'ReturnStatement') continue;
    const passed = siblings.slice(Math.min(at, index + 1), Math.max(at + 1, index));
    if (passed.some((one) => (at < index ? needsVariableOf(node, one, draft) : needsVariableOf(one, node, draft))))
      continue;
    const edits = [cut(node, draft), (at < index ? before : after)(other, lifted(node, draft), draft)];
    const values = {
      line: String(lineOf(other)),
      other: draft.syntax.quote(other.type === 'IfStatement' ? other.test : other),
    };
    yield draft.mend(at < index ? 'comes-too-late' : 'comes-too-early', node, edits, 2.4 + distance * 0.15, values);
  }
}

function* otherBranches(node: AnyNode, draft: Draft): Generator<Mend> {
  const { syntax } = draft;
  const isInLoop = syntax.above(node).some(isLoop);
  if (/^(?:Return|Break)Statement$/.test(node.type) && isInLoop) {
    yield draft.swap('leaves-loop', node, 'continue;', 2, {
      word: node.type === 'BreakStatement' ? 'break' : 'return',
    });
  }
  if (node.type !== 'IfStatement') return;
  const { consequent, alternate, test } = node;
  if (draft.isOwn(test) && /^\{?\s*(?:return [\w.]+|continue|return);?\s*\}?$/.test(draft.text(consequent))) {
    const edit = alternate ? draft.put(node, draft.text(alternate)) : cut(node, draft);
    yield draft.mend('extra-case', test, [edit], 2.9);
  }
  if (!alternate && !/\b(?:return|continue|break)\b/.test(draft.text(consequent))) {
    const edit = into(consequent, isInLoop ? 'continue;' : 'return;', 'last', draft);
    yield draft.mend('missing-else', node, [edit], 2.6, { expression: syntax.quote(test) });
  }
  const siblings = siblingsOf(node, draft);
  const next = alternate ?? siblings[siblings.indexOf(node) + 1];
  if (next?.type === 'IfStatement') {
    const edits = [
      draft.put(consequent, draft.text(next.consequent)),
      draft.put(next.consequent, draft.text(consequent)),
    ];
    yield draft.mend('cases-swapped', test, edits, 2.2, { other: syntax.quote(next.test) }, 'cases');
  }
  if (!alternate) return;
  const between = { from: syntax.span(consequent).to, to: syntax.span(alternate).from };
  const word = { ...between, insert: syntax.source.slice(between.from, between.to).replace(/else\s*/, '') };
  yield draft.mend('needless-else', alternate, [word], alternate.type === 'IfStatement' ? 1.8 : 3, {}, 'else');
  if (alternate.type === 'IfStatement') {
    const parts = [
      [test, alternate.test],
      [consequent, alternate.consequent],
    ] as const;
    const edits = parts.flatMap(([a, b]) => [draft.put(a, draft.text(b)), draft.put(b, draft.text(a))]);
    yield draft.mend('comes-too-late', alternate, edits, 2.4, {
      line: String(lineOf(node)),
      other: syntax.quote(test),
    });
  } else {
    const edits = [draft.put(consequent, draft.text(alternate)), draft.put(alternate, draft.text(consequent))];
    yield draft.mend('branches-swapped', test, edits, 2.4);
  }
}

/** A result that is worked out, and then lost. */
function* keepResult(node: AnyNode, draft: Draft): Generator<Mend> {
  const { syntax } = draft;
  if (node.type === 'ExpressionStatement' && !/^(?:Assignment|Update)/.test(node.expression.type)) {
    const { expression } = node;
    if (!draft.kindOf(expression) || methodCall(expression)?.name === 'push') return;
    yield draft.swap('not-returned', expression, `return ${draft.text(expression)}`, 1.2);
    let root: AnyNode = expression;
    for (
      let inner: AnyNode | undefined = root;
      inner;
      inner = methodCall(root)?.on ?? ('left' in root ? root.left : undefined)
    )
      root = inner;
    // To store in `Math` or the like would spoil every later trial.
    if (root !== expression && (root.type !== 'Identifier' || syntax.variableOf(root)))
      yield draft.swap('not-stored', expression, `${draft.text(root)} = ${draft.text(expression)}`, 1, {}, 'store');
  }
  const { id, init } = (node.type === 'VariableDeclaration' && node.declarations[0]) || {};
  if (id && init) {
    const name = nameOf(id) ?? '';
    const store = (code: MendCode, target: string, cost: number): Mend =>
      draft.swap(code, node, `${target} = ${draft.text(init)};`, cost, { name, target }, code);
    if (syntax.variablesAt(node).some((one) => one.name === name && one.identifiers[0] !== id))
      yield store('shadows', name, 0.8);
    const self = draft.selfAt(node);
    const owner = syntax.above(node).find(({ type }) => type === 'ClassBody');
    const declared =
      owner?.type === 'ClassBody'
        ? owner.body.flatMap((one) => (one.type === 'PropertyDefinition' ? (nameOf(one.key) ?? []) : []))
        : [];
    for (const attribute of (self ? membersOf(self) : declared).filter(
      (one) => draft.text(init).includes(`this.${one}`) || one === name,
    )) {
      const edit = after(node, `this.${attribute} = ${name};`, draft);
      if (attribute in Object(self) && !Object.hasOwn(self as object, attribute)) continue;
      yield draft.mend('kept-in-a-variable', node, [edit], attribute === name ? 1 : 2.6, {
        name,
        target: `this.${attribute}`,
      });
    }
  }
  if (node.type === 'ReturnStatement' && node.argument) {
    for (const { name, references, defs } of syntax.variablesAt(node)) {
      const isUnused = defs[0]?.type === 'Variable' && !references.some((use) => use.isRead());
      if (isUnused) yield draft.swap('wrong-result', node.argument, name, 0.8);
    }
  }
  const last = isFunction(node) && statementsIn(node.body).at(-1);
  if (last && last.type !== 'ReturnStatement') {
    for (const { name } of syntax
      .variablesAt({ ...last, start: last.end })
      .filter(({ scope }) => scope.type !== 'module')
      .slice(0, 4)) {
      yield draft.mend('ends-with-no-return', last, [after(last, `return ${name};`, draft)], 2.6, {
        method: syntax.nameOfFunction(node),
      });
    }
  }
}

/** Only what the student did not write, or wrote twice, is ever taken away. */
function* dropLeftover(node: AnyNode, draft: Draft): Generator<Mend> {
  const siblings = siblingsOf(node, draft);
  if (!siblings.includes(node) || !/Statement$/.test(node.type)) return;
  if (draft.staleLines.has(lineOf(node))) yield draft.mend('leftover', node, [cut(node, draft)], 1.4);
  if (node.type !== 'ExpressionStatement') return;
  const home = draft.syntax.inside(draft.homeOf(node));
  const { expression } = node;
  const isCopy = home.some(
    (one) => one.type === node.type && one.start < node.start && draft.text(one) === draft.text(node),
  );
  const isInherited =
    expression.type === 'AssignmentExpression' &&
    draft.text(expression.left) === 'this.position' &&
    home.some(({ type }) => type === 'Super');
  if (isCopy || isInherited) yield draft.mend(isCopy ? 'done-twice' : 'done-by-super', node, [cut(node, draft)], 2.6);
}

/** A `push` gets its `pop`, and a `pop` its `push`. */
function* pairPenCalls(node: AnyNode, draft: Draft): Generator<Mend> {
  const call = node.type === 'ExpressionStatement' ? methodCall(node.expression) : undefined;
  const block = draft.syntax.parentOf(node);
  if (!call || !block || call.given.length > 0 || !['push', 'pop'].includes(call.name)) return;
  const pen = draft.text(call.on);
  if (call.name === 'push') yield draft.mend('missing-pop', node, [into(block, `${pen}.pop();`, 'last', draft)], 0.8);
  else yield draft.mend('missing-push', node, [into(block, `${pen}.push();`, 'first', draft)], 0.8);
}

export const STATEMENT_REWRITES: Rewrite[] = [
  moveOut,
  moveIn,
  moveAlong,
  otherBranches,
  keepResult,
  dropLeftover,
  pairPenCalls,
];
