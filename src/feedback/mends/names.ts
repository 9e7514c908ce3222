import type { AnyNode } from 'acorn';
import { isFunction } from '../../runner/compile/syntax.ts';
import { nameOf } from '../../runner/compile/tree.ts';
import { definitionsOf, type Kind, kindOf, membersOf } from '../../runner/record/values.ts';
import { nearestName } from '../nearest-name.ts';
import { whole } from '../problem.ts';
import { type Draft, type Mend, methodCall, type Rewrite } from './draft.ts';

// Mends for the wrong name in the right place.

const LIKE_METHODS = [
  ['plus', 'minus'],
  ['times', 'dividedBy', 'withLength', 'limited'],
  ['min', 'max'],
  ['sin', 'cos'],
  ['floor', 'ceil', 'round'],
  ['push', 'pop'],
  ['fill', 'stroke'],
  ['length', 'heading'],
  ['some', 'every'],
  ['distanceTo', 'angleTo', 'dot'],
];

const fits = (a: Kind | undefined, b: Kind | undefined): boolean => a === undefined || b === undefined || a === b;
const plainValue = (holder: unknown, name: string): unknown => definitionsOf(holder, name)[0]?.value;
const mentions = (draft: Draft | undefined, name: string): boolean =>
  new RegExp(whole(name), 'u').test(draft?.syntax.source ?? '');

/** Another variable, or `this`, in the place of one. */
function* otherVariable(node: AnyNode, draft: Draft): Generator<Mend> {
  const { syntax } = draft;
  const parent = syntax.parentOf(node);
  const own = syntax.variableOf(node);
  const isTarget = parent?.type === 'AssignmentExpression' && parent.left === node;
  if (node.type !== 'ThisExpression' && !(node.type === 'Identifier' && (draft.isExpression(node) || isTarget))) return;
  const kind = draft.kindOf(node) ?? (own && draft.kindOfVariable(own));
  if (kind === 'function' || (!own && kind)) if (node.type !== 'ThisExpression') return;
  const options = syntax
    .variablesAt(node)
    .filter((one) => one !== own)
    .map((variable) => ({
      name: variable.name,
      kind: draft.kindOfVariable(variable),
      value: draft.valueOfVariable(variable),
      isUnused: !variable.references.some((use) => use.isRead()),
      isConstant:
        variable.scope.type === 'module' &&
        !/^[A-Z_\d]+$/.test(variable.name) &&
        syntax.functionAround(node) !== undefined,
    }));
  const self = draft.selfAt(node);
  if (node.type !== 'ThisExpression' && !isTarget && syntax.classAround(node)) {
    options.push({
      name: 'this',
      value: self,
      kind: self ? kindOf(self) : undefined,
      isUnused: false,
      isConstant: false,
    });
  }
  const member = parent?.type === 'MemberExpression' && parent.object === node ? parent : undefined;
  const name = member && nameOf(member.property, member.computed);
  const isCalled = member && methodCall(syntax.parentOf(member))?.on === node;
  for (const option of options) {
    const cost = 2 - Number(option.isUnused) + Number(option.isConstant) + (fits(kind, option.kind) ? 0 : 2.5);
    const family = `${draft.text(node)} ${option.name}`;
    const isObject = kind === 'object' || [option.name, draft.text(node)].includes('this');
    if (cost > 3 && !option.isUnused && option.kind !== 'list' && kind !== 'list') continue;
    if (name && option.value !== undefined && !(name in Object(option.value))) continue;
    if (member && name && isObject && (!isCalled || kind === 'object')) {
      yield draft.mend('wrong-owner', member, [draft.put(node, option.name)], cost, { name }, family);
    } else {
      const isResult = parent?.type === 'ReturnStatement';
      yield draft.swap(isResult ? 'wrong-result' : 'wrong-variable', node, option.name, cost, {}, family);
    }
  }
}

/** `x` for `this.x`, `this.position.x` or `this.flock.x`, and the other way round. */
function* attributeOrVariable(node: AnyNode, draft: Draft): Generator<Mend> {
  const self = draft.selfAt(node);
  const parent = draft.syntax.parentOf(node);
  if (node.type === 'Identifier' && (draft.isExpression(node) || parent?.type === 'AssignmentExpression')) {
    const { name } = node;
    const parts = Object.keys(self ?? {}).filter((part) => /object|vector/.test(kindOf(plainValue(self, part))));
    const holders = [...(draft.syntax.classAround(node) && (!self || membersOf(self).includes(name)) ? ['this'] : [])];
    holders.push(
      ...parts.filter((part) => membersOf(plainValue(self, part)).includes(name)).map((part) => `this.${part}`),
    );
    for (const holder of holders)
      yield draft.swap('variable-for-attribute', node, `${holder}.${name}`, 1.5, { name, holder }, holder);
  }
  if (node.type === 'MemberExpression' && node.object.type === 'ThisExpression') {
    const name = nameOf(node.property, node.computed) ?? '';
    if (draft.syntax.variablesAt(node).some((variable) => variable.name === name)) {
      yield draft.swap('attribute-for-variable', node, name, 1.5, { name }, 'drop this');
    }
    if (parent?.type === 'CallExpression' && parent.callee === node) {
      yield draft.mend('this-for-super', node, [draft.put(node.object, 'super')], 3, { name });
    }
  }
  if (node.type === 'MemberExpression' && node.object.type === 'Super') {
    yield draft.mend('super-for-this', node, [draft.put(node.object, 'this')], 2.5, {
      name: draft.text(node.property),
    });
  }
}

/** Another attribute or method of the same object. */
function* otherMember(node: AnyNode, draft: Draft): Generator<Mend> {
  const name = node.type === 'MemberExpression' && nameOf(node.property, node.computed);
  if (!name) return;
  const parent = draft.syntax.parentOf(node);
  // To store in another place than an attribute of the student's own is to switch their line off.
  const isOwnStore =
    parent?.type === 'AssignmentExpression' && parent.left === node && draft.model && !mentions(draft.model, name);
  if (isOwnStore && draft.syntax.source.split(`.${name}`).length > 2) return;
  const holder = draft.valueOf(node.object);
  const isCalled = methodCall(draft.syntax.parentOf(node))?.on === node.object;
  const kind = isCalled ? 'function' : (draft.kindOf(node) ?? kindOf(plainValue(holder, name)));
  const alike =
    (isCalled
      ? LIKE_METHODS
      : [
          ['x', 'y'],
          ['position', 'velocity'],
          ['width', 'height'],
        ]
    ).find((group) => group.includes(name)) ?? [];
  const known = membersOf(holder).filter((other) => {
    const theirs = plainValue(holder, other);
    if (isCalled && kindOf(holder) === 'vector') return false;
    const isAlike = kind === 'nothing' ? typeof theirs !== 'function' : kindOf(theirs) === kind;
    return isAlike && (mentions(draft.model, other) || (!isCalled && mentions(draft, other)));
  });
  const others = node.object.type === 'Super' ? [nameOfHome(node, draft)] : new Set([...alike, ...known]);
  for (const other of others) {
    if (other === name) continue;
    const code = isCalled
      ? 'wrong-method'
      : name.length === 1 && other.length === 1
        ? 'wrong-component'
        : 'wrong-attribute';
    // In a method that the solution lacks, any other name would stop the error, and none can be known to be right.
    if (kind === 'nothing' && !isFunction(draft.modelOf(node))) continue;
    const cost = alike.includes(other) ? 1.5 : 2.5;
    if (draft.text(node.object) === 'Math' && /^m(?:in|ax)$/.test(name) && alike.includes(other)) {
      yield draft.mend(name === 'min' ? 'min-for-max' : 'max-for-min', node, [draft.put(node.property, other)], 1);
      continue;
    }
    yield draft.mend(code, node, [draft.put(node.property, other)], cost, { name }, `.${name} .${other}`);
  }
}

function nameOfHome(node: AnyNode, draft: Draft): string {
  const home = draft.homeOf(node);
  return isFunction(home) ? draft.syntax.nameOfFunction(home) : '';
}

/** An object in the place of one of its attributes, and the other way round. */
function* wholeOrPart(node: AnyNode, draft: Draft): Generator<Mend> {
  if (!draft.isExpression(node) || !/^(?:Identifier|ThisExpression|MemberExpression)$/.test(node.type)) return;
  const [value, parent] = [draft.valueOf(node), draft.syntax.parentOf(node)];
  const kind = kindOf(value);
  const isGiven = parent?.type !== 'MemberExpression';
  if (kind === 'object' || ((kind === 'list' || kind === 'vector') && isGiven)) {
    const names = kind === 'list' ? ['length'] : Object.keys(value as object);
    for (const name of names.filter(
      (one) => mentions(draft.model, one) && typeof plainValue(value, one) !== 'function',
    )) {
      const cost = isGiven && kind !== 'vector' ? 2.5 : 4;
      yield draft.swap('whole-for-part', node, `${draft.text(node)}.${name}`, cost, {}, `add .${name}`);
    }
  }
  if (
    node.type === 'MemberExpression' &&
    isGiven &&
    (node.object.type !== 'ThisExpression' || (parent && 'arguments' in parent))
  )
    yield draft.swap('part-for-whole', node, draft.text(node.object), 3.5);
}

/** A word that should have been text. */
function* quoteWord(node: AnyNode, draft: Draft): Generator<Mend> {
  if (node.type === 'Identifier' && draft.isExpression(node) && !draft.syntax.variableOf(node) && !draft.kindOf(node)) {
    yield draft.swap('needs-quotes', node, `'${node.name}'`, 2);
  }
  if (node.type === 'Literal' && typeof node.value === 'string' && /^(?:this\.)?\w+$|^[\d.]+$/.test(node.value)) {
    yield draft.swap('needs-no-quotes', node, node.value, 2.5);
  }
}

/** A method or attribute that is declared under another name than the task's. */
function* otherDeclaration(node: AnyNode, draft: Draft): Generator<Mend> {
  const nameIn = (one: AnyNode): string | undefined =>
    one.type === 'MethodDefinition' || one.type === 'PropertyDefinition' ? nameOf(one.key, one.computed) : undefined;
  const name = nameIn(node);
  if (!name || !('key' in node) || !draft.model) return;
  const [ours, theirs] = [draft, draft.model].map(({ syntax }) =>
    syntax.nodes.filter(({ type }) => type === node.type).map(nameIn),
  );
  if ('static' in node && node.static) {
    yield draft.swap('needless-static', node, draft.text(node).replace(/static\s+/, ''), 1.5, { name });
  }
  if (theirs?.includes(name)) return;
  for (const right of theirs?.filter((one) => one !== undefined && !ours?.includes(one)) ?? []) {
    const uses = draft.syntax.nodes.flatMap((one) =>
      one.type === 'MemberExpression' && nameOf(one.property) === name ? one.property : [],
    );
    const edits = [node.key, ...uses].map((label) => draft.put(label, right ?? ''));
    yield draft.mend('wrong-name', node, edits, nearestName(name, [right ?? '']) ? 0.5 : 2, {
      name,
      right: right ?? '',
    });
  }
}

function* missingExtends(node: AnyNode, draft: Draft): Generator<Mend> {
  if (node.type !== 'ClassDeclaration' || node.superClass || !node.id) return;
  const { name } = node.id;
  const twin = draft.model?.syntax.nodes.find((one) => one.type === 'ClassDeclaration' && one.id?.name === name);
  const above = twin ? 'superClass' in twin && twin.superClass && nameOf(twin.superClass) : 'Fish';
  if (above && above !== name)
    yield draft.mend('missing-extends', node, [draft.put(node.id, `${name} extends ${above}`)], 1, { name }, 'extends');
}

export const NAME_REWRITES: Rewrite[] = [
  otherVariable,
  attributeOrVariable,
  otherMember,
  wholeOrPart,
  quoteWord,
  otherDeclaration,
  missingExtends,
];
