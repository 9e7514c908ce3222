import type { AnyNode, CallExpression, MemberExpression, NewExpression } from 'acorn';
import type { Variable } from 'eslint-scope';
import { isFunction } from '../compile/syntax.ts';
import { nameOf } from '../compile/tree.ts';
import type { Fault } from '../fault.ts';
import { describe } from '../worker/describe.ts';
import { whyMissing } from './members.ts';
import { findMisuse } from './oddities.ts';
import type { Call, Recording } from './recording.ts';
import type { Origin, Site } from './site.ts';
import { isSpoilt, type Kind } from './values.ts';

interface Stored {
  value: unknown;
  origin: Origin;
}

/** Follows values through variables, attributes, parameters and results, back to where each was made. */
export class Origins {
  readonly variables = new Map<Variable, Stored>();
  /** The latest fault that turned good numbers into a bad one. */
  lastSpoiling: Fault | undefined;
  /** Where each vector was first seen. Unlike an origin, that also holds when it has been through a list. */
  readonly makers = new WeakMap<object, Site>();
  private readonly attributes = new WeakMap<object, Map<string, Stored>>();
  private readonly recording: Recording;

  constructor(recording: Recording) {
    this.recording = recording;
  }

  /** The origin of the value that `site` has just been given. `answer` is from a function that it called. */
  follow(site: Site, kind: Kind, answer: Origin | undefined): Origin {
    const origin = this.originOf(site, kind, answer);
    const { node, parent } = site;
    if (kind === 'vector' && 'callee' in node && !this.makers.has(site.value as object))
      this.makers.set(site.value as object, site);
    if (node.type === 'AssignmentExpression') this.store(node.left, site, origin);
    if (node.type === 'UpdateExpression' && origin.fault) this.store(node.argument, site, origin);
    if (parent?.type === 'VariableDeclarator') this.store(parent.id, site, origin);
    return origin;
  }

  bindParameters(call: Call, given: ArrayLike<unknown>): void {
    const { site, calledBy } = call;
    if (!isFunction(site.node)) return;
    const written = calledBy && 'arguments' in calledBy.node ? calledBy.node.arguments : [];
    for (const [index, parameter] of site.node.params.entries()) {
      const variable = parameter.type === 'Identifier' && site.syntax.variableOf(parameter);
      if (!variable) continue;
      let origin = this.recording.siteOf(written[index])?.origin ?? site.madeHere;
      if (index >= given.length) {
        const method = site.syntax.nameOfFunction(site.node);
        const names = site.node.params.map((one) => nameOf(one) ?? '…').join(', ');
        const values = { method, name: variable.name, names, count: String(given.length) };
        const code = !calledBy ? 'extra-parameter' : given.length === 0 ? 'empty-call' : 'missing-argument';
        origin = { site: calledBy ?? site, fault: (calledBy ?? site).fault(code, values) };
      }
      this.variables.set(variable, { value: given[index], origin });
    }
  }

  ofNoReturn(site: Site): Origin {
    const method = isFunction(site.node) ? site.syntax.nameOfFunction(site.node) : '';
    return { site, fault: site.fault('no-return', { method }) };
  }

  /** The object and the name in `a.b` or `a[b]`. */
  partsOf({ object, property, computed }: MemberExpression): { holder: Site | undefined; name: string } {
    const key = computed ? this.recording.siteOf(property)?.value : nameOf(property);
    return { holder: this.recording.siteOf(object), name: typeof key === 'object' ? describe(key, 0) : String(key) };
  }

  /** The values that go into a call: the object before the dot, and then the arguments. */
  inputsOf({ callee, arguments: given }: CallExpression | NewExpression): Site[] {
    const nodes = callee.type === 'MemberExpression' ? [callee.object, ...given] : given;
    return nodes.flatMap((node) => this.recording.siteOf(node) ?? []);
  }

  stored(target: AnyNode, { syntax }: Site): Stored | undefined {
    if (target.type !== 'MemberExpression') return this.variables.get(syntax.variableOf(target) as Variable);
    const { holder, name } = this.partsOf(target);
    return this.attributes.get(holder?.value as object)?.get(name);
  }

  private store(target: AnyNode, { value, syntax }: Site, origin: Origin): void {
    const variable = syntax.variableOf(target);
    if (variable) this.variables.set(variable, { value, origin });
    if (target.type !== 'MemberExpression') return;
    const { holder, name } = this.partsOf(target);
    if (!(holder?.value instanceof Object)) return;
    const known = this.attributes.get(holder.value) ?? new Map<string, Stored>();
    this.attributes.set(holder.value, known.set(name, { value, origin }));
  }

  private originOf(site: Site, kind: Kind, answer: Origin | undefined): Origin {
    const { node, value } = site;
    const partOf = (...parts: AnyNode[]): Site[] => parts.flatMap((part) => this.recording.siteOf(part) ?? []);
    const copyOf = (...parts: AnyNode[]): Origin =>
      partOf(...parts).find((part) => Object.is(part.value, value))?.origin ?? site.madeHere;
    switch (node.type) {
      case 'Identifier':
      case 'MemberExpression':
        return this.ofRead(site, kind);
      case 'CallExpression':
      case 'NewExpression':
        if (answer && node.type === 'CallExpression') return answer;
        return isSpoilt(value, kind) ? this.ofSpoilt(site, this.inputsOf(node)) : site.madeHere;
      case 'AssignmentExpression':
        if (node.operator === '=') return copyOf(node.right);
        return isSpoilt(value, kind) ? this.ofSpoilt(site, partOf(node.right), node.left) : site.madeHere;
      case 'UpdateExpression':
        return isSpoilt(value, kind) ? this.ofSpoilt(site, [], node.argument) : site.madeHere;
      case 'UnaryExpression':
        return isSpoilt(value, kind) ? this.ofSpoilt(site, partOf(node.argument)) : site.madeHere;
      case 'BinaryExpression':
        return isSpoilt(value, kind) ? this.ofSpoilt(site, partOf(node.left, node.right)) : site.madeHere;
      case 'LogicalExpression':
        return copyOf(node.left, node.right);
      case 'ConditionalExpression':
        return copyOf(this.recording.siteOf(node.test)?.value ? node.consequent : node.alternate);
      default:
        return site.madeHere;
    }
  }

  private ofRead(site: Site, kind: Kind): Origin {
    const { node, value } = site;
    const stored = this.stored(node, site);
    if (stored && Object.is(stored.value, value)) return stored.origin;
    if (value === undefined) return { site, fault: this.whyUnset(node, site) };
    const holder = node.type === 'MemberExpression' ? this.recording.siteOf(node.object) : undefined;
    return holder?.origin.fault && isSpoilt(value, kind) ? holder.origin : site.madeHere;
  }

  private whyUnset(target: AnyNode, site: Site): Fault | undefined {
    if (target.type === 'MemberExpression') return whyMissing(target, site, this.recording);
    const [definition] = site.syntax.variableOf(target)?.defs ?? [];
    if (definition?.type !== 'Variable' || definition.node.init) return undefined;
    return site.fault('no-value-yet', { name: definition.name.name }, definition.name as AnyNode);
  }

  /** A bad number is blamed on the first input that was already bad. If all were good, it was made here. */
  private ofSpoilt(site: Site, inputs: Site[], changed?: AnyNode): Origin {
    const bad = inputs.find(({ value, origin }) => origin.fault && (value === undefined || isSpoilt(value)));
    const before = changed && this.stored(changed, site);
    const inherited = bad?.origin ?? (before?.origin.fault ? before.origin : undefined);
    const isWanted = inputs.some(({ value }) => isSpoilt(value));
    const fault =
      inherited?.fault ?? (isWanted ? undefined : this.whySpoilt(site, inputs, before ? undefined : changed));
    if (fault && !isWanted) this.lastSpoiling = fault;
    return inherited ?? { site, fault };
  }

  private whySpoilt(site: Site, inputs: Site[], unset: AnyNode | undefined): Fault | undefined {
    const { node } = site;
    const last = inputs.at(-1);
    const called = 'callee' in node && node.callee.type === 'MemberExpression' && nameOf(node.callee.property);
    const divides = called === 'dividedBy' || ('operator' in node && /^[/%]/.test(node.operator));
    if (divides && last?.value === 0) return site.fault('zero-divisor', { expression: last.text });
    if (called === 'sqrt' && Number(last?.value) < 0) {
      return site.fault('negative-root', { expression: last?.text ?? '', got: describe(last?.value) });
    }
    if (node.type === 'NewExpression' && node.arguments.length < 2) {
      return site.fault('half-a-vector', { expression: site.text });
    }
    return findMisuse(site, inputs) ?? (unset && this.whyUnset(unset, site));
  }
}
