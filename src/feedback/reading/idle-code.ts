import type { AnyNode } from 'acorn';
import { Aquarium, Fish, Vector } from '../../library/index.ts';
import { isFunction } from '../../runner/compile/syntax.ts';
import { lineOf, nameOf } from '../../runner/compile/tree.ts';
import type { Fault } from '../../runner/fault.ts';
import type { Program, SourceFiles } from '../../runner/program.ts';
import type { CheckResult } from '../../runner/protocol.ts';
import { membersOf } from '../../runner/record/values.ts';
import { type Draft, methodCall } from '../mends/draft.ts';
import { statementsIn } from '../mends/lines.ts';
import { whole } from '../problem.ts';

// Facts about code that does nothing.

const CALLED_FROM_OUTSIDE = [
  'constructor',
  'toString',
  ...[Fish, Aquarium].flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype)),
];

/** The student's own code, below a `return` that always comes first. */
export function findUnreached(draft: Draft): Fault[] {
  return draft.syntax.nodes.flatMap((block) => {
    const statements = statementsIn(block);
    const index = statements.findIndex(({ type }) => type === 'ReturnStatement');
    const [end, next] = [statements[index], statements[index + 1]];
    if (!end || !next || !draft.isOwn(next) || /^(?:Empty|Function)/.test(next.type)) return [];
    const code =
      end.type === 'ReturnStatement' && !end.argument && !draft.text(end).includes(';')
        ? 'return-alone'
        : 'never-reached';
    return draft.fault(code, end, { line: String(lineOf(next)), expression: draft.syntax.quote(end) });
  });
}

/** The `if` that ended the failing case with no steering, before the student's own lines were reached. */
export function findEarlyEnd(draft: Draft, { picture }: CheckResult): Fault[] {
  const { syntax, recording } = draft;
  const lengthOf = (role: string): number => {
    const { x = Number.NaN, y = 0 } = picture?.arrows.find((arrow) => arrow.role === role)?.vector ?? {};
    return Math.hypot(x, y);
  };
  const last = recording.latest?.syntax === syntax ? recording.latest.node : undefined;
  if (!last || lengthOf('yours') !== 0 || !(lengthOf('expected') > 0)) return [];
  const [end, home] = [syntax.above(last).find(({ type }) => type === 'ReturnStatement'), syntax.functionAround(last)];
  const guard = end && statementsIn(home?.body).find((one) => one.start < end.start && end.end <= one.end);
  if (!home || !end || guard?.type !== 'IfStatement' || guard.alternate || !draft.valueOf(guard.test)) return [];
  const skipsOwn = syntax.inside(home).some((one) => one.start >= guard.end && draft.isOwn(one));
  const values = { expression: syntax.quote(guard.test), method: syntax.nameOfFunction(home) };
  return skipsOwn ? [draft.fault('ends-at-guard', end, values)] : [];
}

/** `earlier` is the course's project before this step. A student's own may have no use for a method from there. */
export function findUncalled(draft: Draft, program: Program, earlier: SourceFiles): Fault[] {
  const isFromEarlier = (name: string): boolean =>
    !CALLED_FROM_OUTSIDE.includes(name) && Object.values(earlier).some((source) => source.includes(` ${name}(`));
  const isMentioned = (name: string): boolean => Object.values(program).some(({ mentions }) => mentions.includes(name));
  const modelNames = (type: string): (string | undefined)[] =>
    draft.model?.syntax.nodes.map((node) =>
      node.type !== type
        ? undefined
        : 'key' in node
          ? nameOf(node.key)
          : 'property' in node
            ? nameOf(node.property)
            : undefined,
    ) ?? [];
  const [defined, used] = [modelNames('MethodDefinition'), modelNames('MemberExpression')];
  return draft.syntax.nodes.flatMap((node) => {
    const name = node.type === 'MethodDefinition' && nameOf(node.key, node.computed);
    if (!name || isMentioned(name) || isFromEarlier(name) || (defined.includes(name) && !used.includes(name)))
      return [];
    const isLibrarys =
      CALLED_FROM_OUTSIDE.includes(name) && (/^(?:constructor|update|draw)$/.test(name) || !program['fish.ts']);
    const isWritten = draft.syntax.inside(node).some((part) => draft.isOwn(part));
    return isLibrarys || !isWritten || draft.recording.siteOf(node.value)?.runs
      ? []
      : draft.fault('never-called', node, { name });
  });
}

/** Whether the solution, too, only puts a result aside in this function, for a later exercise. */
function isOnlyKeptInModel(node: AnyNode, draft: Draft): boolean {
  const [home, { model }] = [draft.modelOf(node), draft];
  if (!model || !isFunction(home)) return false;
  return model.syntax.inside(home).some((part) => {
    const name = part.type === 'AssignmentExpression' && model.isOwn(part) && model.text(part.left);
    return name && /^this\.\w+$/.test(name) && 'callee' in part.right && model.syntax.source.split(name).length === 2;
  });
}

export function findUnused(draft: Draft, all: Draft[]): Fault[] {
  const { syntax } = draft;
  return syntax.variables.flatMap(({ name, defs: [definition], references, scope }) => {
    const node = definition?.name as AnyNode | undefined;
    if (!node || references.some((use) => use.isRead())) return [];
    if (scope.type === 'module' && syntax.above(node).some(({ type }) => type.startsWith('Export'))) return [];
    if (definition?.type === 'FunctionName' && draft.isOwn(node)) return draft.fault('never-called', node, { name });
    if (definition?.type === 'Variable' && draft.isOwn(node)) {
      const isAttribute = all.some((one) => new RegExp(`this\\.${whole(name)}`, 'u').test(one.syntax.source));
      return isOnlyKeptInModel(node, draft)
        ? []
        : draft.fault(isAttribute ? 'not-the-attribute' : 'never-used', node, { name });
    }
    const owner = syntax.parentOf(node);
    const isWritten =
      isFunction(owner) && syntax.inside(owner.body).some((part) => part !== owner.body && draft.isOwn(part));
    const twin = draft.model?.syntax.variables.find(
      (one) => one.name === name && one.scope.block === draft.modelOf(node),
    );
    return definition?.type === 'Parameter' && isWritten && twin?.references.length
      ? draft.fault('parameter-unused', node, { name })
      : [];
  });
}

/** Something that can draw itself, and is handed to no one who would ask it to. */
export function findUnshown(draft: Draft): Fault[] {
  const { syntax } = draft;
  return syntax.nodes.flatMap((node) => {
    if (node.type !== 'NewExpression' || !draft.isOwn(node) || !membersOf(draft.valueOf(node)).includes('draw'))
      return [];
    const parent = syntax.parentOf(node);
    const variable =
      parent?.type === 'VariableDeclarator' && syntax.variables.find(({ defs }) => defs[0]?.node === parent);
    const isExported = syntax.above(node).some(({ type }) => type.startsWith('Export')) && !syntax.functionAround(node);
    const isKeptBack =
      variable &&
      !isExported &&
      variable.references.every((use) => {
        const user = syntax.parentOf(use.identifier as unknown as AnyNode);
        return (
          use.init || (user?.type === 'MemberExpression' && !/^(?:draw|update|fish)$/.test(nameOf(user.property) ?? ''))
        );
      });
    const isLost = isKeptBack || parent?.type === 'ExpressionStatement';
    return isLost ? draft.fault('not-shown', node, { name: draft.text(node.callee) }) : [];
  });
}

/** An attribute of the student's own that nothing reads. */
export function findUnread(draft: Draft, all: Draft[]): Fault[] {
  const isReadIn = ({ syntax }: Draft, name: string): boolean =>
    syntax.nodes.some((node) => {
      const isAboutItself = (one: AnyNode): boolean =>
        one.type === 'AssignmentExpression' && syntax.text(one.left) === syntax.text(node);
      return (
        node.type === 'MemberExpression' && nameOf(node.property) === name && !syntax.above(node).some(isAboutItself)
      );
    });
  const declares = (node: AnyNode): string | undefined =>
    node.type === 'PropertyDefinition' ? nameOf(node.key, node.computed) : undefined;
  return draft.syntax.nodes.flatMap((node) => {
    const name = draft.isOwn(node) && declares(node);
    if (!name || name in new Fish(Vector.zero) || all.some((one) => isReadIn(one, name))) return [];
    // A list may be kept for a later exercise, and so may whatever the solution only keeps.
    const isOnlyKept =
      /= *\[/.test(draft.text(node)) ||
      (draft.model?.syntax.nodes.some((one) => declares(one) === name) &&
        !all.some(({ model }) => model && isReadIn(model, name)));
    return isOnlyKept ? [] : draft.fault('never-used', node, { name });
  });
}

/** A call that is only there for its answer, as a statement by itself. */
export function findDropped(draft: Draft): Fault[] {
  return draft.syntax.nodes.flatMap((node) => {
    const call = node.type === 'ExpressionStatement' && draft.isOwn(node) && node.expression;
    if (!call || /^(?:Assignment|Update)/.test(call.type) || !/vector|number/.test(draft.kindOf(call) ?? '')) return [];
    const isForItsEffect =
      call.type === 'CallExpression' &&
      (call.arguments.some(isFunction) || draft.kindOf(methodCall(call)?.on ?? call) === 'list');
    const isInModel = draft.model?.syntax.nodes.some(
      (one) =>
        one.type === 'ExpressionStatement' &&
        methodCall(call) &&
        methodCall(one.expression)?.name === methodCall(call)?.name,
    );
    return isForItsEffect || isInModel ? [] : draft.fault('not-stored', call, { expression: draft.syntax.quote(call) });
  });
}
