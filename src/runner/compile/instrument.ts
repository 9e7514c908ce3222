import type { AnyNode, AssignmentExpression, Class, Node, Program as Tree } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import MagicString from 'magic-string';
import { classesIn, lineOf, nameOf } from './tree.ts';

/** The name under which instrumented code reaches the worker's `Hooks`. */
const HOOKS = '__schooling';

const VECTOR_RESULTS = ['plus', 'minus', 'times', 'dividedBy', 'normalized', 'withLength', 'limited', 'rotated'];

/** Adds the calls that let the worker stop, explain and trace a program. No line moves. */
export function instrument(script: string, tree: Tree): string {
  const code = new MagicString(script);
  const classes = classesIn(tree);
  // Children come before parents, so each wrapper goes outside those already there.
  fullAncestor(tree, (node, _state, ancestors) => {
    switch (node.type) {
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
      case 'WhileStatement':
      case 'DoWhileStatement':
        return guardLoop(code, node, ancestors);
      case 'BinaryExpression':
        if (node.operator === '+' && !isText(node.left) && !isText(node.right)) guardSum(code, node.left, node.right);
        return;
      case 'AssignmentExpression':
        guardPlusEquals(code, node);
        return guardWrite(code, node.left);
      case 'UpdateExpression':
        return guardWrite(code, node.argument);
      case 'ExpressionStatement':
        return watchResult(code, node.expression);
      case 'ClassDeclaration':
      case 'ClassExpression':
        return announceClass(code, node, classes.indexOf(node));
    }
  });
  return code.toString();
}

function wrap(code: MagicString, node: Node, before: string, after: string): void {
  code.prependRight(node.start, before).appendLeft(node.end, after);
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

function guardPlusEquals(code: MagicString, { operator, left, right }: AssignmentExpression): void {
  const path = pathOf(left);
  if (operator === '+=' && path) wrap(code, right, `${HOOKS}.right(${path},(`, '))');
}

/** `a` or `this.a.b`: what can be read a second time without harm. */
function pathOf(node: AnyNode): string | undefined {
  if (node.type === 'ThisExpression') return 'this';
  if (node.type !== 'MemberExpression') return nameOf(node);
  const [object, name] = [pathOf(node.object), nameOf(node.property, node.computed)];
  return object && name ? `${object}.${name}` : undefined;
}

// Freezing every vector would make them several times slower to create.
function guardWrite(code: MagicString, target: AnyNode): void {
  if (target.type !== 'MemberExpression' || target.object.type === 'Super') return;
  const name = nameOf(target.property, target.computed);
  if (name === 'x' || name === 'y') wrap(code, target.object, `${HOOKS}.writable((`, `),'${name}')`);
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
  code.appendLeft(node.body.start + 1, `static{${HOOKS}.define(this,${index},o=>[${privateFields.join()}])}`);
}
