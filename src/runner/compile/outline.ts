import type { Class, Comment, Program as Tree } from 'acorn';
import { full } from 'acorn-walk';
import type { ClassOutline, CompiledFile, MethodOutline } from '../program.ts';
import { attributesOf } from './attributes.ts';
import { maskText } from './mask.ts';
import type { Linked } from './modules.ts';
import { classesIn, lineOf, nameOf } from './tree.ts';

/** What a file declares and uses, so that errors can name things and point at lines. */
export function outline(tree: Tree, comments: Comment[], source: string): Omit<CompiledFile, keyof Linked | 'advice'> {
  const mentions = new Set<string | undefined>();
  const members = new Set<string | undefined>();
  const variables = new Set<string | undefined>();
  full(tree, (node) => {
    if (node.type === 'MemberExpression') mentions.add(nameOf(node.property, node.computed));
    if (node.type === 'MethodDefinition' || node.type === 'PropertyDefinition' || node.type === 'Property') {
      members.add(nameOf(node.key, node.computed));
    }
    if (node.type === 'AssignmentExpression' && node.left.type === 'MemberExpression') {
      members.add(nameOf(node.left.property, node.left.computed));
    }
    if ('id' in node && node.id) variables.add(nameOf(node.id));
    if ('params' in node) for (const parameter of node.params) variables.add(nameOf(parameter));
  });
  // An import that is not used yet is gone from the tree, with the types.
  const imported = [...source.matchAll(/^import \{([^}]*)\}/gm)].flatMap(
    ([, names = '']) => names.match(/[^\s,]+(?=\s*(?:,|$))/g) ?? [],
  );
  const listed = (names: Iterable<string | undefined>): string[] => [...names].filter((name) => name !== undefined);
  const lines = maskText(source).split('\n');
  return {
    classes: classesIn(tree).map((node) => outlineClass(node, comments, lines)),
    mentions: listed(mentions),
    members: listed(members),
    variables: listed([...variables, ...imported]),
  };
}

const isHeadingOf = (method: string, line: string): boolean => line.split('(')[0]?.trim().split(' ').at(-1) === method;

function outlineClass(node: Class, comments: Comment[], lines: string[]): ClassOutline {
  const methods: MethodOutline[] = [];
  let [previousEnd, previousLine] = [node.body.start, lineOf(node.body)];
  for (const member of node.body.body) {
    const name = member.type === 'StaticBlock' ? undefined : nameOf(member.key, member.computed);
    const isMethod =
      member.type === 'MethodDefinition' || ('value' in member && member.value?.type.includes('Function'));
    if (name && isMethod) {
      const own = comments.filter(({ start }) => start >= previousEnd && start < member.end);
      methods.push({
        name,
        line: lineOf(member),
        endLine: member.loc?.end.line ?? lineOf(member),
        signatures: lines.slice(previousLine, lineOf(member) - 1).filter((line) => isHeadingOf(name, line)).length,
        comments: own.map(({ value }) => value).join('\n'),
      });
    }
    [previousEnd, previousLine] = [member.end, member.loc?.end.line ?? previousLine];
  }
  return {
    name: node.id?.name ?? 'class',
    superclass: node.superClass ? nameOf(node.superClass) : undefined,
    line: lineOf(node),
    attributes: attributesOf(node, lines),
    methods,
  };
}
