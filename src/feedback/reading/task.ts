import type { AnyNode } from 'acorn';
import { Vector } from '../../library/vector.ts';
import { maskText } from '../../runner/compile/mask.ts';
import { type AnyFunction, isFunction } from '../../runner/compile/syntax.ts';
import { nameOf } from '../../runner/compile/tree.ts';
import type { Fault } from '../../runner/fault.ts';
import type { CheckResult } from '../../runner/protocol.ts';
import { type Draft, methodCall } from '../mends/draft.ts';
import { whole } from '../problem.ts';

// What the task and its solution both have, and the student's code lacks.

/** These can always be written another way. */
const REPLACEABLE = ['x', 'y', 'zero', 'Vector', 'Math', ...Object.getOwnPropertyNames(Vector.prototype)];

const has = (text: string, word: string): boolean => new RegExp(`(?<!\\d\\.)${whole(word)}(?!\\.\\d)`, 'u').test(text);

/** Each function that the student has worked on, with the parts that the solution adds to it. */
function workedOn(draft: Draft): { home: AnyFunction; method: string; theirs: readonly AnyNode[] }[] {
  const { syntax, model } = draft;
  return syntax.nodes.filter(isFunction).flatMap((home) => {
    const [twin, method] = [draft.modelOf(home.body), syntax.nameOfFunction(home)];
    const isWritten = syntax.inside(home.body).some((part) => part !== home.body && draft.isOwn(part));
    if (!model || !method || !isFunction(twin) || !isWritten) return [];
    return { home, method, theirs: model.syntax.inside(twin.body) };
  });
}

export function findUncalledSuper(draft: Draft): Fault[] {
  return workedOn(draft).flatMap(({ home, method, theirs }) => {
    const isNeeded = theirs.some((part) => methodCall(part)?.on.type === 'Super' && methodCall(part)?.name === method);
    const isCalled = draft.syntax.inside(home).some(({ type }) => type === 'Super');
    // A drawing of one's own need not have the inherited one under it.
    return isNeeded && !isCalled && method !== 'draw' ? draft.fault('missing-super-call', home, { name: method }) : [];
  });
}

/** In My aquarium, the solution is one answer of many, so its use of a method that the task does not name says nothing. */
export function findLeftOut(draft: Draft, task: string, isStarterFixed: boolean): Fault[] {
  const { syntax, model } = draft;
  const inCode = [...task.matchAll(/<code>(.*?)<\/code>/g)].map(([, code]) => code).join(' ');
  const written = workedOn(draft);
  const ownFunctions = syntax.nodes
    .filter(isFunction)
    .filter(({ body }) => syntax.inside(body).some((part) => draft.isOwn(part)));
  const helpers = ownFunctions.filter(({ body }) => !isFunction(draft.modelOf(body)));
  // What is kept in an attribute of the student's own may have been worked out anywhere.
  const keepsMore = syntax.nodes.some(
    (node) =>
      node.type === 'PropertyDefinition' && draft.isOwn(node) && !model?.syntax.source.includes(draft.text(node.key)),
  );
  const ownCode = syntax.source
    .split('\n')
    .filter((_, index) => draft.ownLines.has(index + 1))
    .join('\n');
  const usedBy = (home: AnyFunction): string =>
    maskText(keepsMore ? ownCode : [home, ...helpers].map(({ body }) => draft.text(body)).join('\n'));
  const methods = syntax.nodes.filter(isFunction).map((one) => syntax.nameOfFunction(one));
  const isAtHand = (name: string): boolean =>
    has(inCode, name) || (isStarterFixed && methods.includes(name)) || /^(?:translate|rotate)$/.test(name);
  return written.flatMap(({ home, method, theirs }) =>
    theirs.flatMap((part) => {
      if (!model?.isOwn(part)) return [];
      const isShared = part.type === 'Identifier' && model.syntax.variableOf(part)?.scope.type === 'module';
      const name =
        part.type === 'MemberExpression' ? nameOf(part.property, part.computed) : isShared ? part.name : undefined;
      if (!name || REPLACEABLE.includes(name) || name === method || !isAtHand(name) || has(usedBy(home), name))
        return [];
      return draft.fault('name-left-out', home, { name, method });
    }),
  );
}

/** Where the student wrote a text that the verdict quotes, such as the name of a test or of a slider. */
export function findQuoted(draft: Draft, { values = {} }: CheckResult): Fault[] {
  return draft.syntax.nodes.flatMap((node) => {
    const isQuoted =
      node.type === 'Literal' &&
      draft.isOwn(node) &&
      [values.name, values.label].includes(node.raw?.slice(1, -1) ?? '');
    return isQuoted ? draft.fault('quoted-here', node, { text: String(node.value) }) : [];
  });
}

/** A position or a velocity that is read, in a task whose solution has no need of any. */
export function findNotNeeded(draft: Draft): Fault[] {
  const { syntax, model } = draft;
  return syntax.nodes.flatMap((node) => {
    const name = node.type === 'MemberExpression' && draft.isOwn(node) && nameOf(node.property, node.computed);
    if (!name || !model || !/^(?:position|velocity)$/.test(name) || has(maskText(model.syntax.source), name)) return [];
    const isRead = (draft.recording.siteOf(node)?.runs ?? 0) > 0;
    return isRead ? draft.fault('name-not-needed', node, { name, expression: syntax.quote(node) }) : [];
  });
}
