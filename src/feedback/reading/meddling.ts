import type { AnyNode } from 'acorn';
import { nameOf } from '../../runner/compile/tree.ts';
import type { Fault } from '../../runner/fault.ts';
import type { CheckResult } from '../../runner/protocol.ts';
import { type Draft, methodCall } from '../mends/draft.ts';

const CHANGES_A_LIST = ['push', 'pop', 'shift', 'unshift', 'splice'];

/** The lines that change what should only be looked at: the other fish, their list, or a vector in its own method. */
export function findMeddling(draft: Draft, { message, values }: CheckResult): Fault[] {
  const { syntax } = draft;
  const isParameter = (node: AnyNode): boolean => syntax.variableOf(node)?.defs[0]?.type === 'Parameter';
  return syntax.nodes.flatMap((node) => {
    if (!draft.isOwn(node) || !draft.recording.siteOf(node)?.runs) return [];
    const call = methodCall(node);
    if (message === 'changes-list' && call && CHANGES_A_LIST.includes(call.name) && isParameter(call.on)) {
      return draft.fault('changes-given', node, { target: syntax.quote(call.on) });
    }
    const target = node.type === 'AssignmentExpression' ? node.left : undefined;
    if (target?.type !== 'MemberExpression') return [];
    const [home, isOwnPart] = [syntax.functionAround(node), target.object.type === 'ThisExpression'];
    const told = { target: syntax.quote(target) };
    if (message === 'changes-others' && !isOwnPart && nameOf(target.property) === values?.name)
      return draft.fault('changes-given', node, told);
    if (message === 'moves-itself' && told.target === 'this.position') return draft.fault('changes-given', node, told);
    const isInMethod =
      syntax.classAround(node) === 'Vector' && home && !/^(?:vector|constructor)$/i.test(syntax.nameOfFunction(home));
    if (!isInMethod) return [];
    const [definition] = syntax.variableOf(target.object)?.defs ?? [];
    const first = definition?.type === 'Variable' && (definition.node.init as AnyNode | null);
    const isSelf =
      first &&
      draft.valueOf(first) !== undefined &&
      syntax.nodes.some(
        (one) =>
          one.type === 'ThisExpression' &&
          syntax.functionAround(one) === home &&
          draft.valueOf(one) === draft.valueOf(first),
      );
    if (first && (isSelf || isParameter(first))) {
      return draft.fault('not-a-copy', first, { name: syntax.quote(target.object), expression: syntax.quote(first) });
    }
    return isOwnPart || isParameter(target.object) ? draft.fault('changes-a-vector', node, told) : [];
  });
}
