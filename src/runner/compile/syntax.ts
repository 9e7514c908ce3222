import type { AnyNode, Function as FunctionNode, Node } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import { analyze, type Reference, type Scope, type Variable } from 'eslint-scope';
import type { Place } from '../fault.ts';
import { type JavaScript, toJavaScript } from './javascript.ts';
import { lineOf, nameOf } from './tree.ts';

export type AnyFunction = AnyNode & FunctionNode;

const LONGEST_QUOTE = 60;

export const isFunction = (node: AnyNode | undefined): node is AnyFunction => node !== undefined && 'params' in node;
export const isLoop = (node: AnyNode | undefined): boolean => /^(?:For|While|DoWhile)/.test(node?.type ?? '');

/** The search asks the same of the same node many times over. */
export function remembered<Value>(known: WeakMap<Node, Value>, node: Node, find: () => Value): Value {
  if (!known.has(node)) known.set(node, find());
  return known.get(node) as Value;
}

/** One file's tree, with each node's parent, each name's variable, and the way back to what the student typed. */
export class Syntax {
  readonly file: string;
  readonly source: string;
  readonly script: JavaScript;
  /** Children before their parents. */
  readonly nodes: AnyNode[] = [];
  readonly variables: Variable[];
  private readonly parents = new Map<Node, AnyNode>();
  private readonly ancestors = new WeakMap<Node, AnyNode[]>();
  private readonly contents = new WeakMap<Node, AnyNode[]>();
  private readonly references = new Map<object, Reference>();
  private readonly declared = new Map<object, Variable>();
  private readonly scopes: Scope[];
  private readonly lineStarts: number[];

  constructor(file: string, source: string) {
    this.file = file;
    this.source = source;
    this.script = toJavaScript(source, file);
    this.lineStarts = [0, ...[...source.matchAll(/\n/g)].map(({ index }) => index + 1)];
    fullAncestor(this.script.tree, (node, _state, above) => {
      this.nodes.push(node);
      if (above.length > 1) this.parents.set(node, above.at(-2) as AnyNode);
    });
    const tree = this.script.tree as Parameters<typeof analyze>[0];
    this.scopes = analyze(tree, { ecmaVersion: 2024, sourceType: 'module' }).scopes;
    this.variables = this.scopes.flatMap(({ variables }) => variables).filter(({ defs }) => defs.length > 0);
    for (const use of this.scopes.flatMap(({ references }) => references)) this.references.set(use.identifier, use);
    for (const variable of this.variables) for (const name of variable.identifiers) this.declared.set(name, variable);
  }

  parentOf(node: Node): AnyNode | undefined {
    return this.parents.get(node);
  }

  /** From the parent outwards. */
  above(node: Node): readonly AnyNode[] {
    return remembered(this.ancestors, node, () => {
      const parent = this.parentOf(node);
      return parent ? [parent, ...this.above(parent)] : [];
    });
  }

  inside(outer: Node): readonly AnyNode[] {
    return remembered(this.contents, outer, () =>
      this.nodes.filter(({ start, end }) => start >= outer.start && end <= outer.end),
    );
  }

  functionAround(node: Node): AnyFunction | undefined {
    return this.above(node).find(isFunction);
  }

  /** What a function is called by. A constructor goes by its class. */
  nameOfFunction(node: AnyFunction): string {
    const parent = this.parentOf(node);
    if (parent?.type === 'MethodDefinition' && parent.kind === 'constructor') return this.classAround(node) ?? '';
    if (parent?.type === 'VariableDeclarator') return nameOf(parent.id) ?? '';
    return (
      (parent && 'key' in parent && 'computed' in parent ? nameOf(parent.key, parent.computed) : node.id?.name) ?? ''
    );
  }

  classAround(node: Node): string | undefined {
    const around = this.above(node).find((one) => one.type === 'ClassDeclaration' || one.type === 'ClassExpression');
    return around?.id?.name;
  }

  variableOf(name: Node): Variable | undefined {
    return this.references.get(name)?.resolved ?? this.declared.get(name);
  }

  isRead(name: Node): boolean {
    return this.references.get(name)?.isReadOnly() ?? false;
  }

  /** The variables that have a value by the time that `node` runs, the nearest first. */
  variablesAt(node: Node): Variable[] {
    const holds = ({ range }: { range?: [number, number] | undefined }): boolean =>
      range !== undefined && range[0] <= node.start && node.end <= range[1];
    const isReady = ({ defs: [first] }: Variable): boolean =>
      first?.type === 'Parameter' || (first?.type === 'Variable' && (first.node.range?.[1] ?? 0) <= node.start);
    return this.scopes
      .filter(({ block }) => holds(block))
      .reverse()
      .flatMap(({ variables }) => variables.filter(isReady));
  }

  /** Where a node is in `source`. Erasing types can change a line's length, but never moves a line. */
  span({ loc }: Node): { from: number; to: number } {
    const [from = 0, to = 0] = [loc?.start, loc?.end].map((at) =>
      at ? (this.lineStarts[at.line - 1] ?? 0) + at.column : 0,
    );
    return { from, to };
  }

  text(node: Node): string {
    const { from, to } = this.span(node);
    return this.source.slice(from, to);
  }

  /** A node's code, short enough to stand in a sentence. */
  quote(node: Node): string {
    const text = this.text(node)
      .replace(/\s*\n\s*(?=\.)/g, '')
      .replace(/\s+/g, ' ')
      .replace(/;$/, '');
    return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  }

  /** In a chain that spans lines, a call is where its method's name is. */
  placeOf(node: AnyNode): Place {
    const named = node.type === 'CallExpression' ? node.callee : node;
    return { file: this.file, line: lineOf(named.type === 'MemberExpression' ? named.property : node) };
  }
}
