import type { SyntaxNode } from '@lezer/common';
import { parser } from '@lezer/javascript';
import type { Attribute, ClassBox, Diagram, LinkKind, Method, Visibility } from '../runner/diagram.ts';
import { lineageOf } from './relations.ts';

// Lezer makes a tree of half-typed code too, so the diagram holds still while a student types.
const typescript = parser.configure({ dialect: 'ts' });

const LITERAL_TYPES: Record<string, string> = { Number: 'number', String: 'string', BooleanLiteral: 'boolean' };
const INHERITED_FROM_FISH = ['position', 'velocity', 'size'];

/**
 * The classes and interfaces of some source files. A comment on a field may mark its link as
 * `@aggregation` or `@composition`, and give its `@multiplicity`.
 */
export function diagramFromCode(sources: string[]): Diagram {
  const readers = sources.flatMap((source) => {
    const found: ClassReader[] = [];
    typescript.parse(source).iterate({
      enter({ name, node }) {
        if (name === 'ClassDeclaration' || name === 'InterfaceDeclaration') found.push(new ClassReader(source, node));
        if (name === 'FunctionDeclaration' && isConstructorFunction(source, node))
          found.push(new ClassReader(source, node));
      },
    });
    return found;
  });
  const named = readers.filter(
    ({ box }, index) => box.name && readers.findIndex((other) => other.box.name === box.name) === index,
  );
  for (const reader of named) for (const source of sources) reader.readPrototype(source);
  const diagram = { classes: named.map(({ box }) => box) };
  // Plain JavaScript declares a field by assigning to it. One that a superclass has is not a new one.
  for (const { box, assigned } of named.sort(
    (a, b) => lineageOf(diagram, a.box.name).length - lineageOf(diagram, b.box.name).length,
  )) {
    for (const attribute of assigned) {
      const lineage = lineageOf(diagram, box.name);
      const known = lineage.flatMap(({ attributes }) => attributes.map(({ name }) => name));
      if (lineage.at(-1)?.extends === 'Fish') known.push(...INHERITED_FROM_FISH);
      if (!known.includes(attribute.name)) box.attributes.push(attribute);
    }
  }
  return diagram;
}

/** Older JavaScript makes a class with `function Boid() { this.… }`. */
function isConstructorFunction(source: string, node: SyntaxNode): boolean {
  const name = node.getChild('VariableDefinition');
  const lines = node.getChild('Block')?.getChildren('ExpressionStatement') ?? [];
  return /\p{Lu}/u.test(source[name?.from ?? -1] ?? '') && lines.some(({ from }) => source.startsWith('this.', from));
}

class ClassReader {
  readonly box: ClassBox;
  /** What the constructor assigns to `this`. */
  readonly assigned: Attribute[] = [];
  private readonly source: string;

  constructor(source: string, node: SyntaxNode) {
    this.source = source;
    const isInterface = node.name === 'InterfaceDeclaration';
    const implemented = node.getChildren('TypeName', 'implements').map((type) => this.text(type));
    const superclass = this.text(node.getChild('extends')?.nextSibling).replace(/[<{].*/, '');
    this.box = {
      name: this.text(node.getChild('VariableDefinition') ?? node.getChild('TypeDefinition')),
      kind: isInterface ? 'interface' : node.getChild('abstract') ? 'abstract' : 'class',
      ...(superclass && { extends: superclass }),
      ...(implemented.length > 0 && { implements: implemented }),
      attributes: [],
      methods: [],
    };
    const body = node.getChild('ClassBody') ?? node.getChild('ObjectType');
    for (let member = body?.firstChild; member; member = member.nextSibling) this.readMember(member);
    if (node.name === 'FunctionDeclaration') this.readConstructor(node);
  }

  /** The methods and the superclass that are given to it from outside. */
  readPrototype(source: string): void {
    const given =
      /^[ \t]*([\p{L}\d_$]+)\.prototype(?:\.([\p{L}\d_$]+)\s*=\s*function[^(]*\(([^)]*)\)|\s*=\s*Object\.create\(([\p{L}\d_$]+)\.)/gmu;
    for (const [, owner, name, parameters = '', superclass] of source.matchAll(given)) {
      if (owner !== this.box.name) continue;
      if (name) this.box.methods.push({ name, visibility: 'public', parameters: parameters.trim(), returns: '' });
      else if (superclass) this.box.extends = superclass;
    }
  }

  private readMember(node: SyntaxNode): void {
    const name = this.text(node.getChild('PropertyDefinition') ?? node.getChild('PrivatePropertyDefinition'));
    if (!name || node.getChild('set')) return;
    const signature = node.getChild('ArrowFunction') ?? node;
    const parameters = signature.getChild('ParamList');
    if (name === 'constructor') this.readConstructor(node);
    else if (!parameters || node.getChild('get')) this.box.attributes.push(this.attribute(name, node));
    else this.addMethod(name, node, signature, parameters);
  }

  private addMethod(name: string, node: SyntaxNode, signature: SyntaxNode, parameters: SyntaxNode): void {
    const method: Method = {
      ...this.modifiers(name, node),
      parameters: this.text(parameters).replace(/^\(\s*|,?\s*\)$/g, ''),
      returns: this.annotation(signature),
      ...(node.getChild('abstract') && { isAbstract: true }),
    };
    // With overloads, callers see the signatures and never the one body that follows them.
    const isOverloadBody = node.getChild('Block') && this.box.methods.some((other) => other.name === method.name);
    if (!isOverloadBody) this.box.methods.push(method);
  }

  private readConstructor(node: SyntaxNode): void {
    const parameterTypes = new Map<string, string>();
    for (const parameter of node.getChild('ParamList')?.getChildren('VariableDefinition') ?? []) {
      const name = this.text(parameter);
      const after =
        parameter.nextSibling?.name === 'Optional' ? parameter.nextSibling.nextSibling : parameter.nextSibling;
      const type = after?.name === 'TypeAnnotation' ? this.text(after.lastChild) : this.typeOf(after?.nextSibling);
      parameterTypes.set(name, type);
      const before = [parameter.prevSibling, parameter.prevSibling?.prevSibling];
      const first = before[0]?.name === 'readonly' && before[1]?.name === 'Privacy' ? before[1] : before[0];
      if (first?.name !== 'Privacy' && first?.name !== 'readonly') continue;
      const visibility = first.name === 'Privacy' ? (this.text(first) as Visibility) : 'public';
      this.box.attributes.push({ name, visibility, type, ...this.marks(first) });
    }
    for (const statement of node.getChild('Block')?.getChildren('ExpressionStatement') ?? []) {
      const assignment = statement.getChild('AssignmentExpression');
      const name = /^this\.([^.[\s]+)$/.exec(this.text(assignment?.firstChild))?.[1];
      if (!name || name.startsWith('#')) continue;
      const method = node.name === 'FunctionDeclaration' ? assignment?.lastChild : undefined;
      const parameters = method?.getChild('ParamList');
      if (method && parameters) {
        this.addMethod(name, method, method, parameters);
        continue;
      }
      const type = parameterTypes.get(this.text(assignment?.lastChild)) ?? this.typeOf(assignment?.lastChild);
      this.assigned.push({ name, visibility: 'public', type, ...this.marks(statement) });
    }
  }

  private attribute(name: string, node: SyntaxNode): Attribute {
    const type = this.annotation(node) || this.typeOf(node.getChild('Equals')?.nextSibling);
    return {
      ...this.modifiers(name, node),
      type: type && node.getChild('Optional') ? `${type} | undefined` : type,
      ...this.marks(node),
    };
  }

  private modifiers(name: string, node: SyntaxNode): Pick<Attribute, 'name' | 'visibility' | 'isStatic'> {
    const visibility = name.startsWith('#')
      ? 'private'
      : ((this.text(node.getChild('Privacy')) || 'public') as Visibility);
    return { name: name.replace('#', ''), visibility, ...(node.getChild('static') && { isStatic: true }) };
  }

  /** From the comments on the lines above a member, and at the end of its own. */
  private marks(node: SyntaxNode): Pick<Attribute, 'link' | 'multiplicity'> {
    const lineEnd = this.source.indexOf('\n', node.to);
    let comments = this.source.slice(node.to, lineEnd < 0 ? undefined : lineEnd);
    for (let above = node.prevSibling; above?.name.endsWith('Comment'); above = above.prevSibling) {
      const isOnOwnLine = /\n\s*$/.test(this.source.slice(above.prevSibling?.to ?? 0, above.from));
      if (isOnOwnLine) comments += this.text(above);
    }
    const link = /@(association|aggregation|composition)\b/.exec(comments)?.[1] as LinkKind | undefined;
    const multiplicity = /@multiplicity\s+((?:\d+\.\.)?(?:\d+|\*))/.exec(comments)?.[1];
    return { ...(link && { link }), ...(multiplicity && { multiplicity }) };
  }

  private annotation(node: SyntaxNode): string {
    return this.text(node.getChild('TypeAnnotation')).replace(/^:\s*/, '');
  }

  /** The type of a value, where a glance is enough. */
  private typeOf(value: SyntaxNode | null | undefined): string {
    if (/^(?:\w+\.)?createVector\(|^p5\.Vector\.(?:random2D|fromAngle)\(/.test(this.text(value))) return 'p5.Vector';
    if (value?.name === 'NewExpression') return this.text(value.getChild('VariableName'));
    if (value?.name === 'UnaryExpression') return this.typeOf(value.lastChild);
    if (value?.name === 'ArrayExpression') return this.typeOf(value.firstChild?.nextSibling).replace(/.$/, '$&[]');
    return this.text(value) === 'Vector.zero' ? 'Vector' : (LITERAL_TYPES[value?.name ?? ''] ?? '');
  }

  private text(node: SyntaxNode | null | undefined): string {
    return node ? this.source.slice(node.from, node.to).replace(/\s+/g, ' ') : '';
  }
}
