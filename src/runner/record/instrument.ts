import type { AnyNode } from 'acorn';
import type { Variable } from 'eslint-scope';
import { compileScript } from '../compile/compile.ts';
import { type AnyFunction, isFunction, isLoop, type Syntax } from '../compile/syntax.ts';

/** The global through which recorded code starts a call. */
export const ENTER = '__enter';

const HAS_A_VALUE =
  /^(?:Literal|TemplateLiteral|(?:This|Array|Object|Unary|Update|Binary|Assignment|Logical|Member|Conditional|Call|New|Sequence|Chain)Expression)$/;

/**
 * Compiles a file so that every expression says when it begins and what its value is, to the `Call` that it runs in.
 * The code is only wrapped, so it does what it did and fails where it failed. `number` gives each node's site.
 * With `isFollowed`, it also tells the call's follower of its variables, its loops and its jumps.
 */
export function compileRecorded(syntax: Syntax, number: (node: AnyNode) => number, isFollowed = false): string {
  const code = syntax.script.code.clone();
  // Parents come before children, so each wrapper goes inside those already there.
  const wrap = ({ start, end }: AnyNode, before: string, after: string): void => {
    code.appendRight(start, ` ${before}`).prependLeft(end, after);
  };
  const enter = (node: AnyNode): string =>
    `${ENTER}(${number(node)},${isFunction(node) ? givenTo(node) : '[]'}${isFollowed ? ',()=>this' : ''})`;
  const tell = (method: string, ...given: string[]): string => `__call.follower?.${method}(${given})`;
  const greet = (body: AnyNode): string =>
    isFollowed ? tell('enter', peekAt({ ...body, end: body.start }, syntax)) : '0';
  const asOwnCall = (value: AnyNode, owner: AnyNode): void =>
    wrap(value, `(__call=>__call.leave((${greet(value)},`, `)))(${enter(owner)})`);

  for (const node of [...syntax.nodes].reverse()) {
    if (node.type === 'Program') code.prepend(`const __call=${enter(node)};`).append('\n;__call.leave();');
    if (syntax.above(node).some((outer) => isFunction(outer) && node.start < outer.body.start)) continue;
    const parent = syntax.parentOf(node);
    if (isFollowed && parent) {
      const site = (one: AnyNode): string => `__call.siteAt(${number(one)})`;
      if (isLoop(parent) && 'body' in parent && parent.body === node)
        wrap(node, `{${tell('round', site(parent), peekAt({ ...node, end: node.start }, syntax))};`, '}');
      // A label must stay right in front of its loop.
      const loop = node.type === 'LabeledStatement' ? node.body : node;
      if (isLoop(loop) && parent.type !== 'LabeledStatement')
        wrap(node, '{', `;${tell('endLoop', site(loop), peekAt(node, syntax))}}`);
      if (isJump(node)) wrap(node, `{${tell('jump', site(node))};`, '}');
    }
    if (isFunction(node) && node.body.type === 'BlockStatement') {
      code.prependLeft(node.body.start + 1, `const __call=${enter(node)};${greet(node.body)};`);
      code.appendRight(node.body.end - 1, ';__call.leave()');
    } else if (isFunction(node) && !node.async) {
      asOwnCall(node.body, node);
    } else if (node.type === 'PropertyDefinition' && node.value && HAS_A_VALUE.test(node.value.type)) {
      asOwnCall(node.value, node);
    } else if (node.type === 'ReturnStatement') {
      if (node.argument) wrap(node.argument, '__call.leave((', '))');
      else code.prependLeft(node.start + 'return'.length, ' __call.leave();');
    } else if (parent && isRecorded(node, parent, syntax)) {
      const [open, close] = parent.type === 'NewExpression' && parent.callee === node ? '()' : ['', ''];
      const isWhole = isFollowed && /Statement$|Declarator$|Declaration$|^SwitchCase$/.test(parent.type);
      const see = isWhole ? `${tell('see', peekAt(node, syntax))},` : '';
      wrap(node, `${open}__call.end((${see}__call.begin(${number(node)})),(`, `))${close}`);
    }
  }
  return compileScript(syntax.file, code.toString(), syntax.script.typeNames);
}

const isJump = (node: AnyNode): boolean =>
  /^(?:Break|Continue)Statement$/.test(node.type) || (node.type === 'ReturnStatement' && !node.argument);

/** The code of a `Peek`. In a function, the file's own variables are left out unless that function uses them. */
function peekAt(node: AnyNode, syntax: Syntax): string {
  const home = syntax.nodes.findLast((one) => isFunction(one) && one.start <= node.start && node.start < one.end);
  const matters = ({ scope, references }: Variable): boolean =>
    scope.type !== 'module' ||
    !home ||
    references.some(({ identifier: { range = [0] } }) => range[0] >= home.start && range[0] < home.end);
  const oldestFirst = syntax
    .variablesAt(node)
    .filter(matters)
    .sort((a, b) => (a.identifiers[0]?.range?.[0] ?? 0) - (b.identifiers[0]?.range?.[0] ?? 0));
  return `{${[...new Set(oldestFirst.map(({ name }) => `['${name}']:()=>${name}`))]}}`;
}

function givenTo({ params, type }: AnyFunction): string {
  if (type !== 'ArrowFunctionExpression') return 'arguments';
  return `[${params.map((parameter) => (parameter.type === 'Identifier' ? parameter.name : 'null'))}]`;
}

/** Not where a wrapper would change the meaning: a target, a method about to be called, or a link of `a?.b.c`. */
function isRecorded(node: AnyNode, parent: AnyNode, syntax: Syntax): boolean {
  if (parent.type === 'UnaryExpression' && ['typeof', 'delete'].includes(parent.operator)) return false;
  if (/^(?:Import|Export(?:All|Named))Declaration$|^TaggedTemplate/.test(parent.type)) return false;
  if (node.type === 'Identifier') return syntax.isRead(node) && !(parent.type === 'Property' && parent.shorthand);
  if (!HAS_A_VALUE.test(node.type) || isChainLink(node, syntax)) return false;
  if (node.type !== 'MemberExpression') return true;
  const isAssigned = 'left' in parent && parent.left === node && !/^(?:Binary|Logical)/.test(parent.type);
  const holder = parent.type === 'Property' ? syntax.parentOf(parent) : parent;
  const isCalled = parent.type === 'CallExpression' && parent.callee === node;
  return !(isAssigned || isCalled || /^(?:Update|Rest)|^(?:Array|Object)Pattern/.test(holder?.type ?? ''));
}

function isChainLink(node: AnyNode, syntax: Syntax): boolean {
  const parent = syntax.parentOf(node);
  if (parent?.type === 'ChainExpression') return true;
  const leadsOn =
    (parent?.type === 'MemberExpression' && parent.object === node) ||
    (parent?.type === 'CallExpression' && parent.callee === node);
  return leadsOn && isChainLink(parent, syntax);
}
