import type { AnyNode, AssignmentExpression, Class, MemberExpression, Node, Program as Tree } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import type MagicString from 'magic-string';
import { POSITION_NAMES } from '../trace.ts';
import { maskText } from './mask.ts';
import { classesIn, lineOf, nameOf } from './tree.ts';

/** The name under which instrumented code reaches the worker's `Hooks`. */
const HOOKS = '__schooling';

export const VECTOR_RESULTS = ['plus', 'minus', 'times', 'dividedBy', 'normalized', 'withLength', 'limited', 'rotated'];
const MAY_END_IN_A_CALL = /^(?:Call|Chain|Conditional|Logical|Sequence|TaggedTemplate)Expression$/;
/** A sketch may do whatever p5 lets it. */
const COURSE_GUARDS = /^(?:(?:Binary|Assignment|Update|Class)Expression|ExpressionStatement|ClassDeclaration)$/;

/** Adds the calls that let the worker stop, explain and trace a program. No line moves. */
export function instrument(code: MagicString, tree: Tree, isP5: boolean): void {
  const classes = classesIn(tree);
  // Children come before parents, so each wrapper goes outside those already there.
  fullAncestor(tree, (node, _state, ancestors) => {
    if (isP5 && COURSE_GUARDS.test(node.type)) return;
    switch (node.type) {
      case 'ForOfStatement':
        if (!node.await) wrap(code, node.right, `${HOOKS}.list((`, '))');
        return guardLoop(code, node, ancestors);
      case 'ForStatement':
      case 'ForInStatement':
      case 'WhileStatement':
      case 'DoWhileStatement':
        return guardLoop(code, node, ancestors);
      case 'BinaryExpression':
        if (node.operator === '+' && !isText(node.left) && !isText(node.right)) guardSum(code, node.left, node.right);
        return;
      case 'AssignmentExpression':
        guardWrite(code, node.left);
        return guardPlusEquals(code, node);
      case 'UpdateExpression':
        return guardWrite(code, node.argument);
      case 'ExpressionStatement':
        return watchResult(code, node.expression);
      case 'MemberExpression':
        return isP5 ? noticeBody(code, node) : undefined;
      case 'ReturnStatement':
        return keepFrame(code, node.argument);
      case 'ArrowFunctionExpression':
        return keepFrame(code, node.body);
      case 'ClassDeclaration':
      case 'ClassExpression':
        return announceClass(code, node, classes.indexOf(node));
    }
  });
}

function wrap(code: MagicString, node: Node, before: string, after: string): void {
  // The space keeps a hook apart from a keyword, as in `return[1]`.
  code.prependRight(node.start, ` ${before}`).appendLeft(node.end, after);
}

function isText(node: AnyNode): boolean {
  return (node.type === 'Literal' && typeof node.value === 'string') || node.type === 'TemplateLiteral';
}

// Each run of each loop has its own count and clock, so the loop that gets the blame is the one that never ends.
function guardLoop(code: MagicString, loop: Node & { body: Node }, ancestors: AnyNode[]): void {
  const check = `if((++__rounds&63)===0)__since=${HOOKS}.loop(${lineOf(loop)},__rounds,__since);`;
  wrap(code, loop.body, `{${check}`, '}');
  let outermost = ancestors.length - 1;
  while (ancestors[outermost - 1]?.type === 'LabeledStatement') outermost--;
  wrap(code, ancestors[outermost] ?? loop, '{let __rounds=0,__since=0;', '}');
}

// `a + b` on two vectors would quietly make text. The operands report in, and the sum itself stays as written.
function guardSum(code: MagicString, left: Node, right: Node): void {
  wrap(code, left, `${HOOKS}.left((`, '))');
  wrap(code, right, `${HOOKS}.right(${HOOKS}.last(),(`, '))');
}

// `a.b += c` is spelt out as `a.b = a.b + c`, with `a` worked out once, so that no getter runs twice.
function guardPlusEquals(code: MagicString, { operator, left, right }: AssignmentExpression): void {
  if (operator !== '+=') return;
  if (left.type === 'Identifier') wrap(code, right, `${HOOKS}.right(${left.name},(`, '))');
  if (left.type !== 'MemberExpression' || left.computed || left.object.type === 'Super') return;
  const plus = left.end + maskText(code.original.slice(left.end, right.start)).indexOf('+=');
  const held = left.object.type === 'ThisExpression' ? 'this' : `${HOOKS}.last()`;
  if (held !== 'this') wrap(code, left.object, `${HOOKS}.left((`, '))');
  code.update(plus, plus + 1, ' ');
  wrap(code, right, `${HOOKS}.left(${held}.${nameOf(left.property)})+${HOOKS}.right(${HOOKS}.last(),(`, '))');
}

// WebKit drops a function from the stack when it ends in a call. An error would lose its line, and endless recursion
// would never overflow.
function keepFrame(code: MagicString, result: AnyNode | null | undefined): void {
  if (result && MAY_END_IN_A_CALL.test(result.type)) wrap(code, result, `${HOOKS}.returned((`, '))');
}

// Freezing every vector would make them several times slower to create.
function guardWrite(code: MagicString, target: AnyNode): void {
  if (target.type !== 'MemberExpression' || target.object.type === 'Super') return;
  const name = nameOf(target.property, target.computed);
  if (name === 'x' || name === 'y') wrap(code, target.object, `${HOOKS}.writable((`, `),'${name}')`);
}

// A sketch's fish need not be of a class, so they are known by being asked where they are.
function noticeBody(code: MagicString, { object, property, computed, optional }: MemberExpression): void {
  const isInChain = optional || code.original.slice(object.start, object.end).includes('?.');
  if (POSITION_NAMES.includes(nameOf(property, computed) ?? '') && object.type !== 'Super' && !isInChain)
    wrap(code, object, `${HOOKS}.met((`, '))');
}

function watchResult(code: MagicString, call: AnyNode): void {
  if (call.type !== 'CallExpression' || call.callee.type !== 'MemberExpression') return;
  const name = nameOf(call.callee.property, call.callee.computed);
  if (name && VECTOR_RESULTS.includes(name)) wrap(code, call, `${HOOKS}.dropped(`, `,'${name}',${lineOf(call)})`);
}

function announceClass(code: MagicString, node: Class, index: number): void {
  const privateFields: string[] = [];
  for (const member of node.body.body) {
    if (member.type === 'StaticBlock' || member.static) continue;
    const name = nameOf(member.key, member.computed);
    if (!name) continue;
    // Arrow functions and #private methods are not on the prototype, where the worker finds all other methods.
    if (member.type === 'PropertyDefinition' && member.value?.type === 'ArrowFunctionExpression') {
      wrap(code, member.value, `${HOOKS}.traced(${index},'${name}',`, ')');
    } else if (member.type === 'PropertyDefinition') {
      if (name.startsWith('#')) privateFields.push(`['${name}',o.${name}]`);
    } else if (name.startsWith('#') && member.kind === 'method') {
      const forward = `${name}(...a){return ${HOOKS}.traced(${index},'${name}',this.${name}$).apply(this,a)}`;
      code.prependRight(member.start, forward).appendLeft(member.key.end, '$');
    }
  }
  const reader = privateFields.length > 0 ? `,o=>[${privateFields.join()}]` : '';
  code.appendLeft(node.body.start + 1, `static{${HOOKS}.define(this,${index}${reader})}`);
}
