import type { AnyNode } from 'acorn';
import { isFunction, isLoop } from '../compile/syntax.ts';
import { nameOf } from '../compile/tree.ts';
import { definitionsOf, kindOf } from '../record/values.ts';
import type { CallJournal, Happening } from './call-journal.ts';
import { isObject, isPen, storedIn } from './heap.ts';
import { ownerAbove, searchFor } from './method-search.ts';
import { OPENABLE } from './opened-calls.ts';
import type { Step } from './walk.ts';

// Which expressions are worth a step, and what there is to say about each.

const isTestOf = (node: AnyNode, parent: AnyNode): boolean =>
  parent.type !== 'SwitchCase' && 'test' in parent && parent.test === node;
const isResultOf = (node: AnyNode, parent: AnyNode): boolean =>
  parent.type === 'ReturnStatement' || (isFunction(parent) && parent.body === node);

/** A name or a number is no step. Its value is shown with the expression that it is a part of. */
export function isStep(node: AnyNode, parent: AnyNode, value: unknown, call: CallJournal): boolean {
  if (isTestOf(node, parent) || isResultOf(node, parent)) return true;
  if (parent.type === 'VariableDeclarator' || parent.type === 'PropertyDefinition') return true;
  if (parent.type === 'AssignmentExpression' && parent.right === node) return false;
  if (/^(?:Identifier|Literal|ThisExpression|TemplateLiteral)$/.test(node.type) || typeof value === 'function')
    return false;
  // A drawing goes call by call. Its many small sums are shown with the call.
  const isForPen = (outer: AnyNode): boolean =>
    outer.type === 'CallExpression' &&
    outer.callee.type === 'MemberExpression' &&
    isPen(call.values.get(outer.callee.object));
  if (call.syntax.above(node).some(isForPen)) return false;
  if (node.type === 'UnaryExpression') return node.argument.type !== 'Literal';
  const isLink = parent.type === 'MemberExpression' && parent.object === node;
  return node.type !== 'MemberExpression' || !isLink;
}

export function happeningOf(node: AnyNode, parent: AnyNode, value: unknown, call: CallJournal): Happening {
  const { syntax } = call;
  const code = syntax.quote(node);
  const happening = { node, result: { name: code, value }, search: librarySearch(node, call) };
  if (isTestOf(node, parent)) return { ...happening, ...decisionOf(node, parent, Boolean(value), call) };
  if (isResultOf(node, parent)) {
    const statement = parent.type === 'ReturnStatement' ? parent : node;
    return {
      ...happening,
      kind: 'return',
      node: statement,
      result: { name: 'return', value },
      words: { name: call.name },
    };
  }
  if (parent.type === 'PropertyDefinition') {
    return { kind: 'attribute', node: parent, result: { name: `this.${nameOf(parent.key)}`, value } };
  }
  if (parent.type === 'VariableDeclarator') {
    const result = { name: syntax.quote(parent.id), value };
    const declares = parent.id.type === 'Identifier';
    return { ...happening, node: parent, result, declares, ...(sharing(node, result, call) ?? { kind: 'declare' }) };
  }
  if (node.type === 'AssignmentExpression') {
    const result = { name: syntax.quote(node.left), value };
    const isNew = call.overwritten === undefined;
    const kind = isNew ? 'set' : call.textOf(call.overwritten) === call.textOf(value) ? 'keep' : 'change';
    const shared =
      node.left.type === 'Identifier' ? (sharing(node.right, result, call) ?? parting(value, call)) : undefined;
    return {
      node,
      result,
      kind,
      search: librarySearch(node.right, call),
      ...(!isNew && { before: { value: call.overwritten } }),
      ...shared,
    };
  }
  if (node.type === 'UpdateExpression') {
    const change = node.operator === '++' ? 1 : -1;
    const after = Number(value) + (node.prefix ? 0 : change);
    return {
      kind: 'change',
      node,
      result: { name: syntax.quote(node.argument), value: after },
      before: { value: after - change },
    };
  }
  if (node.type !== 'CallExpression') return { ...happening, kind: node.type === 'NewExpression' ? 'made' : 'value' };
  if (parent.type !== 'ExpressionStatement') return { ...happening, kind: 'gives' };
  const isDropped = kindOf(value) === 'vector' && node.callee.type !== 'Super';
  if (isDropped) return { ...happening, kind: 'dropped' };
  const { callee } = node;
  const method = callee.type === 'MemberExpression' && isPen(call.values.get(callee.object)) && nameOf(callee.property);
  const isAboutAxes = method && /^(?:push|pop|translate|rotate|scale)$/.test(method);
  if (!method) return { kind: 'done', node, words: { code }, search: happening.search };
  const given = node.arguments.map((one) => (call.values.has(one) ? call.textOf(call.values.get(one)) : '…'));
  return {
    kind: isAboutAxes ? `pen-${method}` : 'pen',
    node,
    words: { code: `${method}(${given.join(', ')})`.slice(0, 200) },
  };
}

/** A second name for an object that a variable or an attribute already holds. */
function sharing(
  source: AnyNode,
  { name, value }: { name: string; value: unknown },
  call: CallJournal,
): Pick<Happening, 'kind' | 'words'> | undefined {
  const other = call.syntax.quote(source);
  const isNamed = /^(?:Identifier|ThisExpression|MemberExpression)$/.test(source.type) && !/^\p{Lu}/u.test(other);
  return isNamed && isObject(value) && other !== name ? { kind: 'share', words: { other } } : undefined;
}

/** One of two names for an object has been given another object. */
function parting(value: unknown, call: CallJournal): Pick<Happening, 'kind' | 'words'> | undefined {
  const old = call.overwritten;
  const [other] = (isObject(old) && old !== value && call.variables().find(([, held]) => held === old)) || [];
  return other === undefined ? undefined : { kind: 'part', words: { other } };
}

/** The method of the library's that a step ends by calling and has stepped over, if there is one. */
export function libraryCallIn(step: AnyNode, call: CallJournal): Step['library'] {
  const inner =
    'init' in step
      ? step.init
      : step.type === 'AssignmentExpression'
        ? step.right
        : step.type === 'ReturnStatement'
          ? step.argument
          : step;
  if (inner?.type !== 'CallExpression' || !call.values.has(inner) || call.entered.has(inner)) return undefined;
  const { callee } = inner;
  const isMethod = callee.type === 'MemberExpression';
  const method = (isMethod ? nameOf(callee.property, callee.computed) : nameOf(callee)) ?? '';
  const span = call.spanOf(inner);
  if (call.passedOver.has(inner)) return { owner: '', method, span };
  if (!isMethod) return undefined;
  const { object } = callee;
  const definitions = definitionsOf(object.type === 'Super' ? call.self : call.values.get(object), method);
  // No method of the student's was entered, so a call by `super` has reached the one at the top.
  const found = definitions.at(object.type === 'Super' ? -1 : 0)?.value;
  const [owner] = Object.entries(OPENABLE).find(([, one]) => found && storedIn(one.prototype, method) === found) ?? [];
  return owner === undefined ? undefined : { owner, method, span };
}

/** The search for an inherited method. A call of the student's own code has had that on its way in. */
function librarySearch(node: AnyNode, call: CallJournal): Happening['search'] {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined;
  const { object, property, computed } = node.callee;
  const method = nameOf(property, computed) ?? '';
  const holder = object.type === 'Super' ? call.self : call.values.get(object);
  if (kindOf(holder) !== 'object' || isPen(holder)) return undefined;
  const owner = object.type === 'Super' ? ownerAbove(holder, method, call.syntax.classAround(node)) : undefined;
  const search = searchFor(holder, method, owner);
  return search && search.classes.length > 1 ? search : undefined;
}

function decisionOf(
  test: AnyNode,
  owner: AnyNode,
  isTrue: boolean,
  call: CallJournal,
): Pick<Happening, 'kind' | 'words' | 'skipped'> {
  const filled = filledIn(test, call);
  const words = { outcome: String(isTrue), ...(filled !== String(isTrue) && { why: filled.slice(0, 200) }) };
  if (isLoop(owner)) return { kind: isTrue ? 'loop-on' : 'loop-over', words };
  if (!('consequent' in owner && 'alternate' in owner)) return { kind: 'value', words };
  const skipped = isTrue ? owner.alternate : owner.consequent;
  if (owner.type === 'ConditionalExpression')
    return { kind: isTrue ? 'choose-first' : 'choose-second', words, skipped };
  return { kind: isTrue ? 'if-taken' : owner.alternate ? 'if-else' : 'if-skipped', words, skipped };
}

/** A test with its values put in. A side that was never looked at is `…`. */
function filledIn(node: AnyNode, call: CallJournal, isInner = false): string {
  if (!call.values.has(node)) return '…';
  if (node.type === 'UnaryExpression' && node.operator === '!') return `!${filledIn(node.argument, call, true)}`;
  const isComparison = node.type === 'BinaryExpression' && /^(?:[<>]=?|[=!]==?)$/.test(node.operator);
  if (!isComparison && node.type !== 'LogicalExpression') return call.textOf(call.values.get(node));
  const side = (one: AnyNode): string =>
    filledIn(one, call, isComparison || (one.type === 'LogicalExpression' && one.operator !== node.operator));
  const text = `${side(node.left as AnyNode)} ${node.operator} ${side(node.right)}`;
  return isInner ? `(${text})` : text;
}
