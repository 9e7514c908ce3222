import {
  type AnyNode,
  type Class,
  type Comment,
  type Identifier,
  type Node,
  Parser,
  type Program as Tree,
} from 'acorn';
import { full } from 'acorn-walk';

/** `typeNames` may be exported without being declared: their declarations went with the types. */
export function parseModule(script: string, typeNames: Set<string>, onComment: Comment[] = []): Tree {
  const parser: Parser = Reflect.construct(Parser, [
    { ecmaVersion: 'latest', sourceType: 'module', locations: true, ranges: true, onComment },
    script,
  ]);
  const checkLocalExport: (name: Identifier) => void = Reflect.get(parser, 'checkLocalExport').bind(parser);
  return Object.assign(parser, {
    checkLocalExport: (name: Identifier): unknown => typeNames.has(name.name) || checkLocalExport(name),
  }).parse();
}

/** As a browser reads a plain script, but with `import` and `export` allowed. */
export function parseLoosely(script: string, onComment: Comment[] = []): Tree {
  const options = { locations: true, ranges: true, allowImportExportEverywhere: true, onComment };
  return Parser.parse(script, { ecmaVersion: 'latest', sourceType: 'script', ...options });
}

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
