import type { AssignmentExpression, BinaryExpression, CallExpression, NewExpression } from 'acorn';
import { Vector } from '../../library/vector.ts';
import { VECTOR_RESULTS } from '../compile/instrument.ts';
import { isFunction } from '../compile/syntax.ts';
import { nameOf } from '../compile/tree.ts';
import type { Fault } from '../fault.ts';
import { describe } from '../worker/describe.ts';
import type { Recording } from './recording.ts';
import type { Site } from './site.ts';
import { isClass, isSpoilt, type Kind, kindOf, membersOf } from './values.ts';

const ARITHMETIC = /^(?:[-+*/%]|\*\*|[<>]=?)$/;
const EQUALITY = /^[=!]==?$/;

/** What JavaScript has just let pass without a word, though it can hardly have been meant. */
export function findOddity(site: Site, kind: Kind, recording: Recording): Fault | undefined {
  const { node, parent, origin, value } = site;
  if (kind === 'function' && !isClass(value) && (site.isCondition || parent?.type === 'ExpressionStatement')) {
    if (node.type === 'MemberExpression' || node.type === 'Identifier') return notCalled(site);
  }
  if (origin.fault && origin.site === site && (isSpoilt(value, kind) || origin.fault.code === 'lacks-member')) {
    return origin.fault;
  }
  switch (node.type) {
    case 'BinaryExpression':
      return inOperation(site, node, recording);
    case 'AssignmentExpression':
      return inAssignment(site, node, recording);
    case 'CallExpression':
    case 'NewExpression':
      return inCall(site, node, kind, recording);
    default:
      return kind === 'nothing' && site.isCondition && origin.fault?.code === 'empty-call' ? origin.fault : undefined;
  }
}

export function notCalled(used: Site): Fault {
  const site = used.origin.site.node.type === 'MemberExpression' ? used.origin.site : used;
  const { node } = site;
  const method = nameOf(node.type === 'MemberExpression' ? node.property : node) ?? site.text;
  return site.fault('method-not-called', { method, expression: site.text });
}

/** An input that is no number, where `site` does a sum. */
export function findMisuse(site: Site, inputs: Site[]): Fault | undefined {
  const { node } = site;
  const called = 'callee' in node ? site.syntax.quote(node.callee) : undefined;
  for (const input of inputs) {
    const kind = kindOf(input.value);
    const values = { expression: input.text, got: describe(input.value, 0) };
    if (kind === 'nothing') return input.origin.fault ?? site.fault('may-be-undefined', values);
    if (kind === 'function' && !isClass(input.value)) return notCalled(input);
    if (called && 'arguments' in node && node.arguments.some((one) => one === input.node) && kind !== 'number') {
      if (/^Math\.|^Vector$/.test(called)) return site.fault('number-wanted', { ...values, method: called });
    }
    if (called) continue;
    if (kind === 'vector') {
      return site.fault(
        site.syntax.classAround(node) === 'Vector' ? 'own-vector-arithmetic' : 'vector-arithmetic',
        values,
      );
    }
    if (kind === 'list') return site.fault('list-as-number', values);
    if (kind === 'object') return site.fault('object-as-number', values);
  }
  return undefined;
}

function inOperation(site: Site, node: BinaryExpression, recording: Recording): Fault | undefined {
  const [left, right] = [recording.siteOf(node.left), recording.siteOf(node.right)];
  if (!left || !right || (typeof left.value === 'number' && typeof right.value === 'number')) return undefined;
  const [sides, kinds] = [
    [left, right],
    [kindOf(left.value), kindOf(right.value)],
  ];
  if (ARITHMETIC.test(node.operator)) {
    if (kinds.includes('text')) return undefined;
    const isChained = /^[<>]/.test(node.operator) && kinds[0] === 'boolean' && left.node.type === 'BinaryExpression';
    if (isChained) return site.fault('chained-comparison');
    return findMisuse(site, sides);
  }
  if (!EQUALITY.test(node.operator)) return undefined;
  if (kinds.includes('number') && !kinds.includes('nothing')) return findMisuse(site, sides);
  if (kinds.includes('function') && kinds.includes('boolean')) return findMisuse(site, sides);
  if (sides.some((side) => side.node.type === 'ArrayExpression')) return site.fault('lists-compared');
  const isFresh = ({ origin: { site: made } }: Site): boolean =>
    made.text === 'Vector.zero' ||
    (made.node.type === 'NewExpression' && made.syntax.functionAround(made.node) === site.syntax.functionAround(node));
  if (kinds.every((kind) => kind === 'vector') && sides.some(isFresh) && left.value !== right.value) {
    return site.fault('vectors-compared', { operator: node.operator });
  }
  const isNull = node.operator.length === 3 && sides.some(({ text }) => text === 'null');
  return isNull && sides.some(({ value }) => value === undefined) ? site.fault('null-for-undefined') : undefined;
}

function inAssignment(
  site: Site,
  { left, right, operator }: AssignmentExpression,
  recording: Recording,
): Fault | undefined {
  const given = recording.siteOf(right);
  if (!given) return undefined;
  if (operator !== '=') return given.kind === 'text' || operator.length > 2 ? undefined : findMisuse(site, [given]);
  if (left.type !== 'MemberExpression') return undefined;
  if (given.value === undefined && /^(?:missing-argument|no-return)$/.test(given.origin.fault?.code ?? '')) {
    return given.origin.fault;
  }
  const { holder, name } = recording.origins.partsOf(left);
  if (site.runs > 1 || left.computed || !holder) return undefined;
  const ownCount = String(Object.keys(holder.value ?? {}).length);
  const values = { name, ownCount, holder: holder.text, known: membersOf(holder.value).join(' ').slice(0, 1500) };
  return site.fault('attribute-written', values, left);
}

function inCall(site: Site, node: CallExpression | NewExpression, kind: Kind, recording: Recording): Fault | undefined {
  const { callee, arguments: given } = node;
  const method = nameOf(callee.type === 'MemberExpression' ? callee.property : callee) ?? 'super';
  if (site.parent?.type === 'ExpressionStatement' && kind === 'vector' && VECTOR_RESULTS.includes(method)) {
    return site.fault('dropped-result', { method });
  }
  const holder = callee.type === 'MemberExpression' ? recording.siteOf(callee.object)?.value : undefined;
  if (holder instanceof Vector && /^(?:plus|minus)$/.test(method) && given[1])
    return site.fault('extra-argument', { method, names: 'other', expression: site.syntax.quote(given[1]) });
  const { lastLeft } = recording;
  const called = site.runs === 1 && lastLeft?.site.node;
  if (!called || !isFunction(called) || lastLeft.caller !== recording.current) return undefined;
  const isCalled = node.type === 'NewExpression' || method === 'super';
  const isConstructor =
    lastLeft.site.parent?.type === 'MethodDefinition' && lastLeft.site.parent.kind === 'constructor';
  const name = lastLeft.site.syntax.nameOfFunction(called);
  // A library class runs no recorded constructor, so the latest one may be that of an earlier `new`.
  if (node.type === 'NewExpression' && nameOf(node.callee) !== lastLeft.site.syntax.classAround(called))
    return undefined;
  const extra = given[called.params.length];
  if (!extra || (isCalled ? !isConstructor : name !== method) || called.params.at(-1)?.type === 'RestElement')
    return undefined;
  const names = called.params.map((one) => nameOf(one.type === 'AssignmentPattern' ? one.left : one) ?? '…').join(', ');
  return site.fault('extra-argument', { method: name, names, expression: site.syntax.quote(extra) });
}
