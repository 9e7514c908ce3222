import type { AnyNode, CallExpression, MemberExpression, NewExpression } from 'acorn';
import { nameOf } from '../compile/tree.ts';
import type { Fault } from '../fault.ts';
import { describe } from '../worker/describe.ts';
import { whyMissing } from './members.ts';
import { findMisuse, notCalled } from './oddities.ts';
import type { Call, Recording } from './recording.ts';
import type { Site } from './site.ts';
import { definitionsOf, isClass, isSpoilt, kindOf } from './values.ts';

/** No program in the course nests its calls this deep, and every browser's stack holds more. */
const ENDLESS_DEPTH = 200;
const FROM_A_BAD_INPUT = /^(?:needs-|pen-(?:number|colour|word)|cannot-show|bad-slider|parameter-value)/;

/** The cause of the fault that has just ended a recorded run, from the expression that failed and the values in it. */
export function causeOf(fault: Fault, recording: Recording): Fault {
  const call = recording.current;
  const site = call?.open.at(-1);
  const found = fault.code === 'runtime' ? ofError(call, recording) : ofKnownFault(fault, site, recording);
  return found ? { ...found, detail: fault.detail } : { ...fault, place: fault.place ?? site?.fault('').place };
}

function ofKnownFault({ code, values }: Fault, site: Site | undefined, recording: Recording): Fault | undefined {
  const { latest, origins } = recording;
  if (code === 'not-finite') return origins.lastSpoiling;
  if (code === 'divided-by-zero') return undefined;
  if (code === 'not-a-list' && latest) {
    return latest.value === undefined ? ofNothing(latest) : latest.fault(code, { ...values, expression: latest.text });
  }
  if (code === 'returns-no-vector' && typeof latest?.value === 'function') return notCalled(latest);
  if (code === 'returns-nothing' && latest?.parent?.type === 'ReturnStatement') return latest.origin.fault;
  if (!site) return undefined;
  const { node } = site;
  if (node.type === 'BinaryExpression' && code === 'vector-arithmetic') {
    return findMisuse(
      site,
      [node.left, node.right].flatMap((side) => recording.siteOf(side) ?? []),
    );
  }
  if (!('callee' in node)) return undefined;
  const inputs = origins.inputsOf(node);
  if (code === 'vector-arithmetic') return findMisuse(site, inputs);
  if (!FROM_A_BAD_INPUT.test(code)) return undefined;
  const uncalled = code !== 'bad-slider' && inputs.find(({ value }) => typeof value === 'function' && !isClass(value));
  if (uncalled) return notCalled(uncalled);
  const bad = inputs.find(({ value, origin }) => origin.fault && (value === undefined || isSpoilt(value)));
  return bad?.origin.fault;
}

function ofError(call: Call | undefined, recording: Recording): Fault | undefined {
  const site = call?.open.at(-1);
  if (call && call.depth > ENDLESS_DEPTH) return ofRecursion(call);
  const unfinished = recording.lastLeft?.caller === call ? recording.lastLeft?.site : undefined;
  if (unfinished && lacksSuper(unfinished, recording)) return unfinished.fault('missing-super');
  if (!site) return undefined;
  const { node } = site;
  switch (node.type) {
    case 'Identifier':
      return ofName(node, site);
    case 'ThisExpression':
      return site.fault('missing-super');
    case 'MemberExpression':
      return ofHolder(node, site, recording);
    case 'AssignmentExpression':
      return ofWrite(node.left, site, recording);
    case 'UpdateExpression':
      return ofWrite(node.argument, site, recording);
    case 'CallExpression':
    case 'NewExpression':
      return ofCall(node, site, recording);
    default:
      return undefined;
  }
}

/** The call that leads back into a function that is already running, wherever in the circle the stack ran out. */
function ofRecursion(deepest: Call): Fault | undefined {
  const calls: Call[] = [];
  for (let call: Call | undefined = deepest; call; call = call.caller) calls.push(call);
  const seen = new Set<Site>();
  const again = calls.reverse().find(({ site }) => seen.has(site) || !seen.add(site));
  return again?.caller?.open.at(-1)?.fault('endless-recursion');
}

function lacksSuper({ node, parent, syntax }: Site, recording: Recording): boolean {
  if (parent?.type !== 'MethodDefinition' || parent.kind !== 'constructor') return false;
  const owner = syntax.above(parent)[1];
  const callsSuper = (one: AnyNode): boolean =>
    one.type === 'CallExpression' && one.callee.type === 'Super' && Boolean(recording.siteOf(one)?.runs);
  return (
    owner !== undefined && 'superClass' in owner && Boolean(owner.superClass) && !syntax.inside(node).some(callsSuper)
  );
}

function ofName(name: AnyNode, site: Site): Fault {
  const [definition] = site.syntax.variableOf(name)?.defs ?? [];
  const values = { name: nameOf(name) ?? '' };
  if (definition?.type === 'ImportBinding') return site.fault('import-circle', values);
  const isInItsOwnValue =
    definition?.type === 'Variable' && site.syntax.above(name).some((one) => one === (definition.node as unknown));
  if (isInItsOwnValue && site.syntax.variablesAt(name).some((outer) => outer.name === values.name))
    return site.fault('declared-again-inside', values, name);
  return site.fault(definition ? 'used-too-early' : 'unknown-name', values, name);
}

/** Something was asked of `undefined`. */
function ofNothing(holder: Site): Fault {
  const { node, origin, text } = holder;
  if (node.type === 'ThisExpression') return holder.fault('no-this');
  // A function that answers on some ways and not on others may well mean `undefined`.
  const canAnswer = origin.site.syntax
    .inside(origin.site.node)
    .some((one) => one.type === 'ReturnStatement' && one.argument);
  const isMeant =
    origin.fault?.code === 'no-return' ? canAnswer : origin.fault?.code === 'no-value-yet' && isSetLater(origin.site);
  if (origin.fault && !isMeant) return origin.fault;
  return holder.fault('may-be-undefined', { expression: text, got: String(holder.value) });
}

/** As `let nearest;` is, by a search that may find nothing. */
function isSetLater({ node, syntax }: Site): boolean {
  const uses = syntax.variableOf(node)?.references ?? [];
  return uses.some((use) => use.isWrite() && (use.writeExpr?.range?.[1] ?? 0) < node.start);
}

function ofHolder({ object }: MemberExpression, site: Site, recording: Recording): Fault | undefined {
  const holder = recording.siteOf(object);
  if (object.type === 'Super') return site.fault('missing-super');
  return holder && kindOf(holder.value) === 'nothing' ? ofNothing(holder) : undefined;
}

function ofWrite(target: AnyNode, site: Site, recording: Recording): Fault | undefined {
  if (target.type === 'MemberExpression') {
    const { holder, name } = recording.origins.partsOf(target);
    const isPlain = ['number', 'text', 'boolean'].includes(kindOf(holder?.value));
    return (
      ofHolder(target, site, recording) ??
      (isPlain ? whyMissing(target, site, recording) : site.fault('read-only', { name }))
    );
  }
  if (target.type !== 'Identifier') return undefined;
  const [definition] = site.syntax.variableOf(target)?.defs ?? [];
  const isConstant = definition?.type === 'Variable' && definition.parent.kind === 'const';
  return isConstant ? site.fault('constant-changed', { name: target.name }) : ofName(target, site);
}

function ofCall(node: CallExpression | NewExpression, site: Site, recording: Recording): Fault | undefined {
  const { callee } = node;
  const inputs = recording.origins.inputsOf(node);
  if (callee.type === 'MemberExpression') {
    const { holder, name } = recording.origins.partsOf(callee);
    if (holder && kindOf(holder.value) === 'nothing') return ofNothing(holder);
    const [own, hidden] = holder ? definitionsOf(holder.value, name) : [];
    if (holder && !own) return whyMissing(callee, site, recording);
    if (own && typeof own.value !== 'function') {
      return site.fault(typeof hidden?.value === 'function' ? 'name-clash' : 'not-a-method', { name });
    }
    if (
      callee.object.type === 'Super' &&
      recording.lastLeft?.caller !== recording.current &&
      inputs.every(({ value }) => value)
    ) {
      return site.fault('super-lacks', { name });
    }
  } else if (callee.type !== 'Super') {
    const { value, text = '' } = recording.siteOf(callee) ?? {};
    if (typeof value !== 'function') return site.fault('not-a-method', { name: text, got: describe(value, 0) });
    if (node.type === 'CallExpression' && isClass(value)) return site.fault('missing-new', { name: text });
  }
  // It failed inside the library.
  const empty = inputs.find(({ value }) => kindOf(value) === 'nothing');
  if (empty) return ofNothing(empty);
  return site.fault('bad-call', { expression: site.text });
}
