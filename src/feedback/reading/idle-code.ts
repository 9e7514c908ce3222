import type { AnyNode } from 'acorn';
import { Aquarium, Fish, Vector } from '../../library/index.ts';
import { isFunction, isLoop } from '../../runner/compile/syntax.ts';
import { lineOf, nameOf } from '../../runner/compile/tree.ts';
import type { Fault } from '../../runner/fault.ts';
import type { Program } from '../../runner/program.ts';
import { type Draft, methodCall } from '../mends/draft.ts';
import { statementsIn } from '../mends/lines.ts';
import { whole } from '../problem.ts';

// Facts about code that does nothing.

const MANY_RUNS = 50;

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

export function findUncalled(draft: Draft, program: Program): Fault[] {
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
    if (!name || isMentioned(name) || (defined.includes(name) && !used.includes(name))) return [];
    const isLibrarys =
      CALLED_FROM_OUTSIDE.includes(name) && (/^(?:constructor|update|draw)$/.test(name) || !program['fish.ts']);
    const isWritten = draft.syntax.inside(node).some((part) => draft.isOwn(part));
    return isLibrarys || !isWritten || draft.recording.siteOf(node.value)?.runs
      ? []
      : draft.fault('never-called', node, { name });
  });
}

export function findUnused(draft: Draft): Fault[] {
  const { syntax } = draft;
  return syntax.variables.flatMap(({ name, defs: [definition], references }) => {
    const node = definition?.name as AnyNode | undefined;
    if (
      !node ||
      references.some((use) => use.isRead()) ||
      syntax.above(node).some(({ type }) => type.startsWith('Export') && !syntax.functionAround(node))
    )
      return [];
    if (definition?.type === 'Variable' && draft.isOwn(node)) return draft.fault('never-used', node, { name });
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

/** An attribute of the student's own that nothing reads. */
export function findUnread(draft: Draft, all: Draft[]): Fault[] {
  const isReadIn = ({ syntax }: Draft, name: string): boolean =>
    syntax.nodes.some((node) => {
      const parent = node.type === 'MemberExpression' && nameOf(node.property) === name && syntax.parentOf(node);
      return parent && !(parent.type === 'AssignmentExpression' && parent.left === node);
    });
  return draft.syntax.nodes.flatMap((node) => {
    const name = node.type === 'PropertyDefinition' && draft.isOwn(node) && nameOf(node.key, node.computed);
    if (!name || name in new Fish(Vector.zero) || all.some((one) => isReadIn(one, name))) return [];
    const isOnlyKept =
      draft.model?.syntax.source.includes(name) && !all.some(({ model }) => model && isReadIn(model, name));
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
    const isInModel = draft.model?.syntax.source.includes(draft.text(node));
    return isForItsEffect || isInModel ? [] : draft.fault('not-stored', call, { expression: draft.syntax.quote(call) });
  });
}

/** A test or a `return` that reads a value just after it has been set to a fixed number. */
export function findOverwritten(draft: Draft): Fault[] {
  const { syntax } = draft;
  const setBy = (statement: AnyNode): [AnyNode, AnyNode | null | undefined] | undefined => {
    const part =
      statement.type === 'VariableDeclaration'
        ? statement.declarations[0]
        : statement.type === 'ExpressionStatement'
          ? statement.expression
          : undefined;
    if (part?.type === 'VariableDeclarator')
      return statement.type === 'VariableDeclaration' && statement.kind === 'let' ? [part.id, part.init] : undefined;
    return part?.type === 'AssignmentExpression' && part.operator === '=' ? [part.left, part.right] : undefined;
  };
  return syntax.nodes.flatMap((block) =>
    statementsIn(block).flatMap((statement, index, all) => {
      const [target, value] = setBy(statement) ?? [];
      const next = all.slice(index + 1).find((one) => setBy(one)?.[1]?.type !== 'Literal');
      const read =
        next?.type === 'IfStatement' ? next.test : next?.type === 'ReturnStatement' ? next.argument : undefined;
      if (!target || value?.type !== 'Literal' || !read || !draft.isOwn(read)) return [];
      const isRead = syntax.inside(read).some((one) => draft.text(one) === draft.text(target));
      return isRead
        ? draft.fault('just-set', read, {
            target: syntax.quote(target),
            got: syntax.quote(value),
            line: String(lineOf(statement)),
          })
        : [];
    }),
  );
}

/** A count that is a variable of `update`, and so starts afresh on every step. */
export function findForgotten(draft: Draft): Fault[] {
  const { syntax } = draft;
  return syntax.variables.flatMap(({ name, defs: [definition], references }) => {
    const node = definition?.type === 'Variable' && (definition.name as AnyNode);
    const home = node && syntax.functionAround(node);
    if (!node || !home || !draft.isOwn(node) || syntax.nameOfFunction(home) !== 'update') return [];
    const isCounted = references.some((use) => {
      const at = use.identifier as unknown as AnyNode;
      const counts =
        use.isReadWrite() ||
        (use.writeExpr && new RegExp(`^${whole(name)}\\s*[-+]\\s*1$`, 'u').test(draft.text(use.writeExpr as AnyNode)));
      return counts && !syntax.above(at).some(isLoop);
    });
    return isCounted ? draft.fault('starts-afresh', node, { name }) : [];
  });
}

/** An exact test of a number that is seldom whole. */
export function findNeverEqual(draft: Draft): Fault[] {
  return draft.syntax.nodes.flatMap((node) => {
    if (node.type !== 'BinaryExpression' || !/^[=!]==?$/.test(node.operator) || !draft.isOwn(node)) return [];
    const isFraction = [node.left, node.right].some(
      (side) => draft.kindOf(side) === 'number' && !Number.isInteger(draft.valueOf(side)),
    );
    const { runs = 0, timesTrue } = draft.recording.siteOf(node) ?? {};
    const isEqual = node.operator.startsWith('=');
    const isOfLength = /length\(|distanceTo/.test(draft.text(node));
    return isFraction && !isOfLength && runs >= MANY_RUNS && (timesTrue === 0) === isEqual
      ? draft.fault(isEqual ? 'too-exact' : 'never-exact', node, { expression: draft.syntax.quote(node) })
      : [];
  });
}
