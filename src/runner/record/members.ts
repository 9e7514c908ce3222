import type { MemberExpression } from 'acorn';
import type { Fault } from '../fault.ts';
import { classNameOf, describe } from '../worker/describe.ts';
import type { Recording } from './recording.ts';
import type { Site } from './site.ts';
import { classesOf, definitionsOf, isClass, kindOf, membersOf } from './values.ts';

/** Why `member` gave no value. `site` is the expression that it is, or is a part of. */
export function whyMissing(member: MemberExpression, site: Site, recording: Recording): Fault | undefined {
  const { holder, name } = recording.origins.partsOf(member);
  if (!holder || name.startsWith('#')) return undefined;
  const { value } = holder;
  if (Array.isArray(value) && member.computed) {
    const values = { expression: site.syntax.quote(member), index: name, length: String(value.length) };
    return site.fault(/^-?\d+$/.test(name) ? 'past-the-end' : 'not-an-index', values, member);
  }
  if (member.computed) return undefined;
  if (definitionsOf(value, name).length === 0)
    return whyShifted(holder, recording) ?? lacking(holder, name, site, member);
  return (
    whyWiped(value, name, recording) ?? site.fault('attribute-unset', { expression: site.syntax.quote(member), name })
  );
}

/** With one parameter too many, a number lands in the parameter that was meant for an object. */
function whyShifted({ node, syntax, value }: Site, { origins }: Recording): Fault | undefined {
  const variable = syntax.variableOf(node);
  if (typeof value !== 'number' || variable?.defs[0]?.type !== 'Parameter') return undefined;
  const faults = variable.scope.variables.map((one) => origins.variables.get(one)?.origin.fault);
  return faults.find((fault) => fault?.code === 'extra-parameter' || fault?.code === 'missing-argument');
}

/** All that is known of an object that lacks a member, so that the likeliest slip can be picked. */
function lacking(holder: Site, name: string, site: Site, member: MemberExpression): Fault {
  const { value, origin } = holder;
  const kind = isClass(value) ? 'class' : kindOf(value);
  const parts = kind === 'object' ? Object.entries(Object.getOwnPropertyDescriptors(value)) : [];
  const isObject = (one: unknown): boolean => ['object', 'vector'].includes(kindOf(one));
  const part = parts.find(([, { value: one }]) => isObject(one) && definitionsOf(one, name).length > 0)?.[0];
  const other = isClass(value) ? value.prototype : Object(value).constructor;
  // Every class has a `name`, a `length` and an `apply`, though no one has made them `static`.
  const isOnEveryClass = kind !== 'class' && name in Function.prototype;
  const isOnOtherSide = !isOnEveryClass && kindOf(other) !== 'nothing' && definitionsOf(other, name).length > 0;
  const made = origin.site.syntax.placeOf(origin.site.node);
  const values = {
    name,
    kind,
    holder: holder.text,
    got: describe(value, 0),
    owner: typeof value === 'function' ? value.name : classNameOf(Object(value)),
    known: membersOf(value).join(' ').slice(0, 1500),
    attributes: parts
      .slice(0, 6)
      .map(([key]) => key)
      .join(', '),
    madeBy: origin.site.text,
    madeIn: made.file,
    madeOn: String(made.line),
    ...(part && { part }),
    ...(origin.site.node.type === 'Literal' && { isLiteral: 'yes' }),
    ...(isOnOtherSide && { isOnOtherSide: 'yes' }),
    ...(Array.isArray(value) && value.length > 0 && definitionsOf(value[0], name).length > 0 && { isOnItems: 'yes' }),
  };
  return site.fault('lacks-member', values, member);
}

/** An attribute that a subclass declares again, with no value, becomes `undefined` as `super(…)` ends. */
function whyWiped(value: unknown, name: string, { program }: Recording): Fault | undefined {
  const lineage = classesOf(value);
  const classes = Object.entries(program).flatMap(([file, compiled]) =>
    compiled.classes.map((one) => ({ ...one, file })),
  );
  const declarations = lineage.flatMap((owner) => {
    const outline = classes.find((one) => one.name === owner);
    const attribute = outline?.attributes.find((one) => one.name === name);
    if (outline) return attribute ? [{ ...attribute, owner, file: outline.file }] : [];
    const isFishs = owner === 'Fish' && ['position', 'velocity', 'size', 'flock'].includes(name);
    return isFishs ? [{ hasValue: true, line: 1, owner, file: '' }] : [];
  });
  const [lowest] = declarations;
  if (!lowest || lowest.hasValue) return undefined;
  const code = declarations.length > 1 ? 'declared-again' : 'attribute-unset';
  return { code, values: { name, owner: lowest.owner }, place: { file: lowest.file, line: lowest.line } };
}
