import type { AnyNode } from 'acorn';
import { Vector } from '../../library/vector.ts';
import { lineOf } from '../../runner/compile/tree.ts';
import type { Fault } from '../../runner/fault.ts';
import { type Draft, methodCall } from '../mends/draft.ts';

// Facts about where a program stopped.

/** The student's own expression that made a vector which handed-out code took for something else. */
export function findHandover(draft: Draft): Fault[] {
  const { recording, syntax } = draft;
  const failed = recording.current?.open.at(-1);
  if (!failed) return [];
  const { node } = failed;
  const operands =
    node.type === 'BinaryExpression'
      ? [node.left, node.right]
      : [methodCall(node)?.on ?? ('object' in node ? node.object : undefined)];
  return operands.flatMap((operand) => {
    const value = recording.siteOf(operand)?.value;
    const maker = value instanceof Vector ? recording.origins.makers.get(value) : undefined;
    if (maker?.syntax !== syntax || !draft.isOwn(maker.node)) return [];
    const { file, line } = failed.syntax.placeOf(node);
    return draft.fault('handed-over', maker.node, { expression: maker.text, file, line: String(line) });
  });
}

/** A loop whose test compares only plain variables, none of which it changes. */
export function findStandstill(draft: Draft, { place }: Fault): Fault[] {
  const { syntax } = draft;
  return syntax.nodes.flatMap((loop) => {
    const test = /^(?:For|While)Statement$/.test(loop.type) && 'test' in loop ? loop.test : undefined;
    if (test?.type !== 'BinaryExpression' || place?.file !== syntax.file || lineOf(loop) !== place.line) return [];
    const parts = syntax.inside(test);
    const variables = parts.flatMap((part) => syntax.variableOf(part) ?? []);
    const isChanged = variables.some(({ references }) =>
      references.some((use) => {
        const { start } = use.identifier as unknown as AnyNode;
        return (
          use.isWrite() &&
          !use.init &&
          ((start > test.start && start < loop.end) || use.from.variableScope !== use.resolved?.scope.variableScope)
        );
      }),
    );
    const isPlain = parts.every(({ type }) => /^(?:Identifier|Literal|BinaryExpression)$/.test(type));
    const name = variables[0]?.name;
    return name && isPlain && !isChanged
      ? draft.fault('loop-stands-still', test, { name, expression: syntax.quote(test) })
      : [];
  });
}
