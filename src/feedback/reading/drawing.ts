import type { AnyNode } from 'acorn';
import { isFunction } from '../../runner/compile/syntax.ts';
import { lineOf } from '../../runner/compile/tree.ts';
import type { Fault } from '../../runner/fault.ts';
import { type Draft, methodCall } from '../mends/draft.ts';

export const SHAPE = /^(?:circle|ellipse|triangle|rect|square|quad|arc|line|vertex)$/;

/** Pen calls that stand in the wrong order, or that use the fish's position in the wrong frame. */
export function findDrawingSlips(draft: Draft): Fault[] {
  const { syntax } = draft;
  return syntax.nodes.filter(isFunction).flatMap((home) => {
    const [pen] = home.params;
    if (!pen || syntax.nameOfFunction(home) !== 'draw') return [];
    const calls = syntax.inside(home).flatMap((node) => {
      const call = methodCall(node);
      return call && draft.text(call.on) === draft.text(pen) ? { node, name: call.name, given: call.given } : [];
    });
    const isOfPosition = (given: AnyNode): boolean =>
      syntax
        .inside(given)
        .some((one) => [draft.text(one), firstValueOf(one)].some((text) => /\bposition(?:\.[xy])?$/.test(text)));
    const firstValueOf = (node: AnyNode): string => {
      const [definition] = syntax.variableOf(node)?.defs ?? [];
      return definition?.type === 'Variable' && definition.node.init ? draft.text(definition.node.init as AnyNode) : '';
    };
    const move = calls.find(({ name, given }) => name === 'translate' && given.some(isOfPosition));
    const pop = calls.findLast(({ name }) => name === 'pop');
    const shapes = calls.filter(({ name }) => SHAPE.test(name));
    const at = (code: string, node: AnyNode, other: AnyNode): Fault =>
      draft.fault(code, node, { line: String(lineOf(other)) });

    const misplaced = shapes.flatMap(({ node, given }) => {
      if (!move || !draft.isOwn(node)) return [];
      const isAtPosition = given.some(isOfPosition);
      if (node.start < move.node.start) return isAtPosition ? [] : at('drawn-before-move', node, move.node);
      if (pop && node.start > pop.node.start) return isAtPosition ? [] : at('drawn-after-pop', node, pop.node);
      const isMoved = !calls.some(
        ({ name, node: other }) => name === 'pop' && other.start > move.node.start && other.start < node.start,
      );
      return isAtPosition && isMoved ? at('position-twice', node, move.node) : [];
    });
    const last = shapes.at(-1)?.node;
    const drawsMore = (after: AnyNode): boolean =>
      syntax
        .inside(home)
        .some(
          (node) =>
            node.start > after.start &&
            'arguments' in node &&
            node.arguments.some((one) => draft.text(one) === draft.text(pen)),
        );
    const late = calls.filter(
      ({ name, node }) =>
        last &&
        /^(?:fill|rotate|translate)$/.test(name) &&
        node.start > last.start &&
        draft.isOwn(node) &&
        !drawsMore(node),
    );
    return [...misplaced, ...late.map(({ name, node }) => draft.fault('set-too-late', node, { name }))];
  });
}
