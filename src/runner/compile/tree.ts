import type { AnyNode, Class, Node } from 'acorn';
import { full } from 'acorn-walk';

export function lineOf(node: Node): number {
  return node.loc?.start.line ?? 1;
}

/** The name in `a.name`, `name() {}` or `#name`, unless it is computed. */
export function nameOf(key: AnyNode, computed = false): string | undefined {
  if (computed) return undefined;
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  return key.type === 'Identifier' ? key.name : undefined;
}

/** Every class in a file. The outline and the instrumented code both number them in this order. */
export function classesIn(tree: Node): Class[] {
  const classes: Class[] = [];
  full(tree, (node) => {
    if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') classes.push(node);
  });
  return classes;
}
