import type { AnyNode } from 'acorn';
import type { Syntax } from '../compile/syntax.ts';
import { isPen } from './heap.ts';

// Which parts of the code a step shows.

const MOST_PARTS = 12;

/** The parts that say something: not a number as it is written, nor the `this.flock` of `this.flock.cohesion`. */
export function partsAmong(values: Map<AnyNode, unknown>, syntax: Syntax): [string, unknown][] {
  const telling = [...values].filter(([node, value]) => {
    const parent = syntax.parentOf(node);
    const isLink = parent?.type === 'MemberExpression' && parent.object === node && values.has(parent);
    const isGlobal = node.type === 'Identifier' && !syntax.variableOf(node);
    const isVoid = node.type === 'CallExpression' && value === undefined && parent?.type === 'ExpressionStatement';
    const isPlain = /^(?:Literal|This|Assignment|Update)/.test(node.type) || /^-?[\d.]+$/.test(syntax.text(node));
    return !(isLink || isGlobal || isVoid || isPlain || typeof value === 'function' || isPen(value));
  });
  return [...new Map(telling.map(([node, value]) => [syntax.quote(node), value]))].slice(-MOST_PARTS);
}

/** A loop without its body. */
export function headingOf(loop: AnyNode): AnyNode {
  const last =
    'right' in loop ? loop.right : 'test' in loop ? ('update' in loop && loop.update) || loop.test : undefined;
  const [start, end] = [loop.loc?.start, last?.loc?.end];
  if (!start || !end || loop.type === 'DoWhileStatement') return (last as AnyNode | undefined) ?? loop;
  return { ...loop, loc: { start, end: { line: end.line, column: end.column + 1 } } } as AnyNode;
}
