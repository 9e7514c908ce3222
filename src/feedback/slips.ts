import type { AnyNode, CallExpression, ClassBody, ForInStatement, Program as Tree } from 'acorn';
import { full } from 'acorn-walk';
import { lineAt, maskText } from '../runner/compile/mask.ts';
import { lineOf, nameOf } from '../runner/compile/tree.ts';
import type { Fault } from '../runner/fault.ts';

type Slip = [code: string, values?: Record<string, string>];

const TAKE_ONE_NUMBER = ['times', 'dividedBy', 'withLength', 'limited', 'rotated'];

/** Code that is legal, and almost never what a beginner meant. */
export function findSlips(file: string, source: string, tree: Tree): Fault[] {
  const slips: Fault[] = [];
  if (file.endsWith('.min.js')) return slips;
  const oddSpace = maskText(source).search(/[\u00a0\u202f]/);
  if (oddSpace >= 0) {
    slips.push({ code: 'non-breaking-space', values: {}, place: { file, line: lineAt(source, oddSpace) } });
  }
  full(tree, (node) => {
    const [code, values = {}] = slipIn(node) ?? [];
    if (code) slips.push({ code, values, place: { file, line: lineOf(node) } });
    if (node.type === 'ClassBody') slips.push(...methodsTwice(file, node));
  });
  return slips;
}

function slipIn(node: AnyNode): Slip | undefined {
  switch (node.type) {
    case 'IfStatement':
      if (node.test.type === 'AssignmentExpression' && node.test.operator === '=') return ['assignment-in-condition'];
      return node.consequent.type === 'EmptyStatement' ? ['empty-if'] : undefined;
    case 'BinaryExpression':
      return node.operator === '^' && node.right.type === 'Literal' && node.right.value === 2 ? ['caret'] : undefined;
    case 'AssignmentExpression': {
      const { operator, left, right } = node;
      const isSwapped =
        operator === '=' &&
        right.type === 'UnaryExpression' &&
        right.start === left.end + 2 &&
        right.argument.start === right.start + 2;
      return isSwapped && '+-'.includes(right.operator)
        ? ['sign-order', { wrong: `=${right.operator}`, right: `${right.operator}=` }]
        : undefined;
    }
    case 'ForInStatement':
      return forInSlip(node);
    case 'CallExpression':
      return decimalComma(node);
    default:
      return undefined;
  }
}

function methodsTwice(file: string, { body }: ClassBody): Fault[] {
  const methods = body.flatMap((member) =>
    member.type === 'MethodDefinition' && member.kind === 'method' && !member.static
      ? { name: nameOf(member.key, member.computed), line: lineOf(member) }
      : [],
  );
  return methods.flatMap(({ name, line }, at) => {
    const first = methods.slice(0, at).find((earlier) => earlier.name === name);
    return name && first
      ? { code: 'method-twice', values: { name, line: String(first.line) }, place: { file, line } }
      : [];
  });
}

function forInSlip({ left, body }: ForInStatement): Slip | undefined {
  const name = nameOf(left.type === 'VariableDeclaration' ? (left.declarations[0]?.id ?? left) : left);
  let isUsedAsObject = false;
  full(body, (node) => {
    if (node.type !== 'MemberExpression' || nameOf(node.object) !== name) return;
    isUsedAsObject ||= !((nameOf(node.property, node.computed) ?? 'length') in String.prototype);
  });
  return name && isUsedAsObject ? ['for-in', { name }] : undefined;
}

function decimalComma({ callee, arguments: [whole, decimals] }: CallExpression): Slip | undefined {
  if (callee.type !== 'MemberExpression' || !TAKE_ONE_NUMBER.includes(nameOf(callee.property) ?? '')) return undefined;
  if (whole?.type !== 'Literal' || decimals?.type !== 'Literal' || decimals.start !== whole.end + 1) return undefined;
  return ['decimal-comma', { wrong: `${whole.raw},${decimals.raw}`, right: `${whole.raw}.${decimals.raw}` }];
}
