import type { AnyNode } from 'acorn';
import { isLoop } from '../../runner/compile/syntax.ts';
import { lineOf } from '../../runner/compile/tree.ts';
import type { Fault } from '../../runner/fault.ts';
import { formatNumber } from '../../runner/numbers.ts';
import type { Draft } from '../mends/draft.ts';
import { statementsIn } from '../mends/lines.ts';
import { whole } from '../problem.ts';

// Facts about values and tests that do not change as the student means them to.

const MANY_RUNS = 50;
const SOME_RUNS = 3;

function isConstructor(node: AnyNode, { syntax }: Draft): boolean {
  const parent = syntax.parentOf(node);
  return parent?.type === 'MethodDefinition' && parent.kind === 'constructor';
}

/** A `let` that a loop reads, and that keeps its first value for ever. */
export function findNeverChanged(draft: Draft): Fault[] {
  const { syntax } = draft;
  return syntax.variables.flatMap(({ name, defs: [definition], references }) => {
    if (definition?.type !== 'Variable' || definition.parent.kind !== 'let') return [];
    const [node, first] = [definition.name as AnyNode, definition.node.init as AnyNode | null];
    if (!first || !draft.isOwn(node) || references.some((use) => use.isWrite() && !use.init)) return [];
    const isRecord = references.some((use) => {
      const at = use.identifier as unknown as AnyNode;
      const [test, loop] = [syntax.parentOf(at), syntax.above(at).find(isLoop)];
      return (
        test?.type === 'BinaryExpression' &&
        /^[<>]/.test(test.operator) &&
        loop &&
        'body' in loop &&
        loop.start > node.start &&
        (loop.body as AnyNode).start < at.start
      );
    });
    const isLimit = first.type === 'Literal' && Number(first.value) < 500;
    return isRecord && !isLimit ? draft.fault('never-changed', node, { name, expression: syntax.quote(first) }) : [];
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

/** An attribute's count that a `while` runs right down, where an `if` would take one off on each step. */
export function findRushed(draft: Draft): Fault[] {
  const { syntax } = draft;
  return syntax.nodes.flatMap((node) => {
    const home = node.type === 'WhileStatement' && draft.isOwn(node) && syntax.functionAround(node);
    if (!home || isConstructor(home, draft)) return [];
    const [counter] = /^this\.[\p{L}\d_]+(?=\s*(?:>=?|!==?)\s*[01]$)/u.exec(draft.text(node.test)) ?? [];
    return counter && draft.text(node.body).includes(counter)
      ? draft.fault('while-for-if', node.test, { expression: syntax.quote(node.test) })
      : [];
  });
}

/** A comparison with one of the solution's own limits that always gave the same answer. */
export function findOneWay(draft: Draft): Fault[] {
  const { syntax, model } = draft;
  const sidesOf = (node: AnyNode): { limit: unknown; measured: AnyNode } | undefined =>
    node.type === 'BinaryExpression' &&
    /^[<>]=?$/.test(node.operator) &&
    node.right.type === 'Literal' &&
    Number(node.right.value) > 1
      ? { limit: node.right.value, measured: node.left }
      : undefined;
  return syntax.nodes.flatMap((node) => {
    const [sides, { runs = 0, timesTrue = 0 }] = [sidesOf(node), draft.recording.siteOf(node) ?? {}];
    const home = sides && draft.isOwn(node) && draft.modelOf(node);
    if (!home || runs < SOME_RUNS || timesTrue % runs !== 0) return [];
    const value = draft.valueOf(sides.measured);
    if (typeof value !== 'number' || !model?.syntax.inside(home).some((one) => sidesOf(one)?.limit === sides.limit))
      return [];
    const [expression, part] = [syntax.quote(node), syntax.quote(sides.measured)];
    return draft.fault('one-way', node, { expression, part, answer: String(timesTrue > 0), got: formatNumber(value) });
  });
}

/** A parameter that is given a new value which nothing reads, in the hope that the caller's variable will change. */
export function findLostToCaller(draft: Draft): Fault[] {
  const { syntax } = draft;
  return syntax.variables.flatMap(({ name, defs: [definition], references }) => {
    const write = references.findLast((use) => use.isWrite());
    const target = write?.identifier as unknown as AnyNode | undefined;
    const change = target && syntax.parentOf(target);
    if (definition?.type !== 'Parameter' || !change || !draft.isOwn(change) || write?.init) return [];
    const loop = syntax.above(change).findLast(isLoop);
    const isReadLater = references.some((use) => {
      const { start } = use.identifier as unknown as AnyNode;
      return use.isRead() && (start >= change.end || (loop && start > loop.start && start < change.start));
    });
    const isReturned = syntax.parentOf(change)?.type !== 'ExpressionStatement';
    return isReadLater || isReturned || isConstructor(definition.node as AnyNode, draft)
      ? []
      : draft.fault('lost-to-caller', change, { name });
  });
}
