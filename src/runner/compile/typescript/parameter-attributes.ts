import type { Class, Node, Program as Tree } from 'acorn';
import { ancestor } from 'acorn-walk';
import type MagicString from 'magic-string';
import { classesIn, nameOf } from '../tree.ts';

/** Stands in front of a parameter that had `private` or its like, from the erasing of types until the code is parsed. */
export const ATTRIBUTE_MARK = '/*attribute*/';

/** `constructor(private size)` declares an attribute, and sets it as soon as there is a `this`. */
export function lowerParameterAttributes(code: MagicString, tree: Tree): void {
  if (code.original.includes(ATTRIBUTE_MARK)) for (const made of classesIn(tree)) lowerIn(code, made);
}

function lowerIn(code: MagicString, { body, superClass }: Class): void {
  const maker = body.body.find((member) => member.type === 'MethodDefinition' && member.kind === 'constructor');
  if (maker?.type !== 'MethodDefinition') return;
  const names = maker.value.params
    .filter(({ start }) => code.original.endsWith(ATTRIBUTE_MARK, start))
    .flatMap((parameter) => nameOf(parameter.type === 'AssignmentPattern' ? parameter.left : parameter) ?? []);
  if (names.length === 0) return;
  const settings = names.map((name) => `this.${name}=${name}`).join();
  code.appendLeft(body.start + 1, names.map((name) => `${name};`).join(''));
  if (!superClass) code.appendLeft(maker.value.body.start + 1, `${settings};`);
  ancestor(maker.value.body, {
    CallExpression({ callee, start, end }, _state, above: Node[]) {
      if (callee.type !== 'Super' || above.some(({ type }) => type === 'ClassBody')) return;
      if (above.at(-2)?.type === 'ExpressionStatement') code.appendLeft(end, `,${settings}`);
      else code.prependRight(start, '(').appendLeft(end, `,${settings},this)`);
    },
  });
}
