import type { AnyNode, Node, Program as Tree } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import type MagicString from 'magic-string';

const HOLDS_STATEMENTS = ['Program', 'BlockStatement', 'StaticBlock', 'SwitchCase'];

/** Puts an expression in place of each of some names, and has `import(…)` load from the program's own files. */
export function respell(code: MagicString, tree: Tree, spellings: Map<object, string>): void {
  fullAncestor(tree, (node, _state, above) => {
    const spelling = spellings.get(node);
    const inBrackets = (end: number, text: string): void => {
      code.update(node.start, end, `${startsStatement(node, above) ? ';' : ''}(${text})`);
    };
    if (node.type === 'ImportExpression') inBrackets(node.start + 'import'.length, 'async from=>__require(await from)');
    if (node.type !== 'Identifier' || !spelling) return;
    // A function that is called by its bare name gets no `this`.
    if (isCalled(node, above.at(-2))) inBrackets(node.end, `0,${spelling}`);
    else code.update(node.start, node.end, isShorthand(node, above) ? `${node.name}:${spelling}` : spelling);
  });
}

function isCalled(name: Node, parent: AnyNode | undefined): boolean {
  return parent?.type === 'CallExpression'
    ? parent.callee === name
    : parent?.type === 'TaggedTemplateExpression' && parent.tag === name;
}

function isShorthand({ start }: Node, above: AnyNode[]): boolean {
  const object = above.findLast((node) => node.type === 'ObjectExpression' || node.type === 'ObjectPattern');
  return object?.properties.some((part) => part.type === 'Property' && part.shorthand && part.start === start) ?? false;
}

/** There, a `(` would carry on the line above. */
function startsStatement({ start }: Node, above: AnyNode[]): boolean {
  const at = above.findLastIndex(({ type }) => type === 'ExpressionStatement');
  return above[at]?.start === start && HOLDS_STATEMENTS.includes(above[at - 1]?.type ?? '');
}
