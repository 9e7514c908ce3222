import type { AnyNode } from 'acorn';
import { isLoop } from '../../runner/compile/syntax.ts';
import { lineOf } from '../../runner/compile/tree.ts';
import type { Fault } from '../../runner/fault.ts';
import type { Site } from '../../runner/record/site.ts';
import { type Draft, methodCall } from '../mends/draft.ts';
import { statementsIn } from '../mends/lines.ts';
import { whole } from '../problem.ts';

// Facts about values and tests that do not change as the student means them to.

const MANY_RUNS = 50;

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
      // A variable that never changes is only a name for its number.
      if (syntax.variableOf(target)?.references.every((use) => use.init || !use.isWrite())) return [];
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

/** A count that is a variable of a method, and so starts afresh on every step. */
export function findForgotten(draft: Draft): Fault[] {
  const { syntax } = draft;
  return syntax.variables.flatMap(({ name, defs: [definition], references }) => {
    const node = definition?.type === 'Variable' && (definition.name as AnyNode);
    const home = node && syntax.functionAround(node);
    if (!node || !home || !draft.isOwn(node)) return [];
    const method = syntax.nameOfFunction(home);
    const isNeverReached = references.some((use) => {
      const test = draft.recording.siteOf(syntax.parentOf(use.identifier as unknown as AnyNode));
      return test?.isCondition && test.runs >= MANY_RUNS && test.timesTrue % test.runs === 0;
    });
    if (method !== 'update' && !isNeverReached) return [];
    const isCounted = references.some((use) => {
      const at = use.identifier as unknown as AnyNode;
      const counts =
        use.isReadWrite() ||
        (use.writeExpr && new RegExp(`^${whole(name)}\\s*[-+]\\s*1$`, 'u').test(draft.text(use.writeExpr as AnyNode)));
      return counts && !syntax.above(at).some(isLoop);
    });
    return isCounted ? draft.fault('starts-afresh', node, { name, method }) : [];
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
    const isCopy = change.type === 'AssignmentExpression' && change.right.type === 'MemberExpression';
    const isReturned = syntax.parentOf(change)?.type !== 'ExpressionStatement';
    return isReadLater || isReturned || isConstructor(definition.node as AnyNode, draft)
      ? []
      : draft.fault(isCopy ? 'stored-backwards' : 'lost-to-caller', change, { name, expression: syntax.quote(change) });
  });
}

/** Comparisons of a value that cannot mean what it is taken for, by where the recorded run saw it made. */
export function findMismeasured(draft: Draft): Fault[] {
  const { syntax, recording } = draft;
  const makerOf = (node: AnyNode | undefined): Site | undefined => recording.siteOf(node)?.origin.site;
  return syntax.nodes.flatMap((node) => {
    if (node.type !== 'BinaryExpression' || !/^[<>]/.test(node.operator) || !draft.isOwn(node)) return [];
    const [side, other] = node.left.type === 'Literal' ? [node.right, node.left] : [node.left, node.right];
    const [call, limit] = [methodCall(makerOf(side)?.node), draft.valueOf(other)];
    const inner = call?.name === 'abs' ? methodCall(makerOf(call.given[0])?.node) : call;
    if (/^(?:angleTo|heading|atan2)$/.test(inner?.name ?? '') && Math.abs(Number(limit)) > 7)
      return draft.fault('step-degrees', side, { expression: syntax.quote(side) });
    const measured = call?.name === 'length' ? call.on : undefined;
    if (measured && /^[\p{L}\d_.]+\.position$/u.test(draft.text(measured)))
      return draft.fault('measures-place', side, { expression: syntax.quote(side) });
    const scaler = measured && makerOf(measured);
    const isScaled = /^(?:withLength|normalized)$/.test(methodCall(scaler?.node)?.name ?? '');
    const isDistance =
      (other.type === 'Literal' && Number(limit) > 6) || methodCall(makerOf(other)?.node)?.name === 'length';
    if (!scaler || !isScaled || !isDistance || scaler.syntax !== syntax) return [];
    return draft.fault('measures-scaled', side, {
      expression: syntax.quote(side),
      line: String(syntax.placeOf(scaler.node).line),
    });
  });
}

/** A second variable of the same name, further in, that nothing reads. */
export function findShadow(draft: Draft): Fault[] {
  const { syntax } = draft;
  return syntax.variables.flatMap(({ name, defs: [definition], references, scope }) => {
    const node = definition?.type === 'Variable' && (definition.name as AnyNode);
    if (!node || !draft.isOwn(node) || references.some((use) => use.isRead())) return [];
    const isOuterToo = syntax.variablesAt(node).some((one) => one.name === name && one.scope !== scope);
    return isOuterToo ? draft.fault('shadows', node, { name }) : [];
  });
}

/** `Flock.cohesion = 1`, where no such `static` attribute has been declared. */
export function findSetOnClass(draft: Draft): Fault[] {
  const { syntax } = draft;
  return syntax.nodes.flatMap((node) => {
    const target = node.type === 'AssignmentExpression' && draft.isOwn(node) ? node.left : undefined;
    if (target?.type !== 'MemberExpression' || typeof draft.valueOf(target.object) !== 'function') return [];
    const [owner, name] = [draft.text(target.object), draft.text(target.property)];
    const isStatic = new RegExp(`\\bstatic\\s+${whole(name)}`, 'u').test(String(draft.valueOf(target.object)));
    return isStatic ? [] : draft.fault('set-on-class', node, { owner, name });
  });
}

/** A total that is set back to zero in the very loop that adds it up. */
export function findWiped(draft: Draft): Fault[] {
  const { syntax } = draft;
  const changes = syntax.nodes.flatMap((node) =>
    node.type === 'AssignmentExpression' && draft.isOwn(node) ? node : [],
  );
  const loopOf = (node: AnyNode): AnyNode | undefined => syntax.above(node).find(isLoop);
  return changes.flatMap((node) => {
    const [name, loop] = [draft.text(node.left), loopOf(node)];
    if (!loop || node.operator !== '=' || !/^(?:0|Vector\.zero|new Vector\(0, ?0\))$/.test(draft.text(node.right)))
      return [];
    const isAddedUp = changes.some(
      (one) =>
        loopOf(one) === loop &&
        draft.text(one.left) === name &&
        (one.operator !== '=' ||
          draft.text(one.right).startsWith(`${name}.`) ||
          draft.text(one.right).startsWith(`${name} +`)),
    );
    return isAddedUp ? draft.fault('wiped-in-loop', node, { name }) : [];
  });
}
