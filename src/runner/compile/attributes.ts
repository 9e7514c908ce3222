import type { Class, Node } from 'acorn';
import type { AttributeOutline } from '../program.ts';
import { lineOf, nameOf } from './tree.ts';

const MODIFIED_NAME = /((?:\b(?:public|protected|private|static|override|readonly)\s+)+)([\p{L}\d_$]+)/gu;

/** The tree has lost `private` and its like along with the types, so they are read from the source's `lines`. */
export function attributesOf({ body }: Class, lines: string[]): AttributeOutline[] {
  const modifiersOf = (name: string, node: Node): string | undefined =>
    [...(lines[lineOf(node) - 1] ?? '').matchAll(MODIFIED_NAME)].find((match) => match[2] === name)?.[1];
  const outlineOf = (name: string, node: Node, hasValue: boolean): AttributeOutline => ({
    name,
    line: lineOf(node),
    isPrivate: name.startsWith('#') || /private/.test(modifiersOf(name, node) ?? ''),
    hasValue,
  });
  return body.body.flatMap((member) => {
    if (member.type === 'PropertyDefinition') {
      const name = nameOf(member.key, member.computed);
      return name && !member.value?.type.includes('Function') ? outlineOf(name, member, Boolean(member.value)) : [];
    }
    if (member.type !== 'MethodDefinition' || member.kind !== 'constructor') return [];
    return member.value.params.flatMap((parameter) => {
      const name = nameOf(parameter.type === 'AssignmentPattern' ? parameter.left : parameter);
      return name && modifiersOf(name, parameter) ? outlineOf(name, parameter, true) : [];
    });
  });
}
