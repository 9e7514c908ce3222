import type { AnyNode, Program as Tree } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import { lineAt } from './mask.ts';
import { lineOf } from './tree.ts';
import { closerOf, type Token } from './typescript/tokens.ts';

/** Valid TypeScript that is not compiled here. Running it as something else would be worse than saying so. */
export class Refusal extends Error {
  readonly line: number;

  /** `feature` is the code of the fault, less its `no-`. */
  constructor(
    feature: 'namespace' | 'decorator' | 'accessor' | 'using' | 'top-level-await' | 'module-form' | 'early-const-enum',
    line: number,
  ) {
    super(`no-${feature}`);
    this.line = line;
  }
}

const DECLARES_A_VALUE = ['const', 'let', 'var', 'function', 'class', 'enum'];
const STARTS_A_TYPE = ['export', 'interface', 'type', 'declare', 'namespace', 'import', '}'];

export function refuseTypeScript(tokens: Token[], source: string): void {
  for (const [at, token] of tokens.entries()) {
    const feature = featureAt(tokens, at);
    if (feature) throw new Refusal(feature, lineAt(source, token.start));
  }
}

function featureAt(tokens: Token[], at: number): ConstructorParameters<typeof Refusal>[0] | undefined {
  const [before, { text, kind, isUse }, next] = [tokens[at - 1], tokens[at] as Token, tokens[at + 1]];
  const isBeforeName = next !== undefined && !next.startsLine && /^[\p{L}_$#]/u.test(next.text);
  if (text === '@' && isBeforeName) return 'decorator';
  if (
    text === 'accessor' &&
    kind === 'name' &&
    !isUse &&
    isBeforeName &&
    next.kind !== 'type' &&
    !['of', 'in', 'as', 'from', 'instanceof'].includes(next.text)
  )
    return 'accessor';
  if (text === 'export' && next?.text === '=' && before?.text !== '.' && tokens[at]?.depth === 0) return 'module-form';
  if (text === 'const' && next?.text === 'enum') {
    // `tsc` writes such an enum's numbers into the code, so it need not exist when they are used.
    const isEarly = tokens.some(
      (one, use) => use < at && one.isUse && one.text === tokens[at + 2]?.text && runsAtOnce(tokens, use),
    );
    if (isEarly || before?.text === 'declare') return 'early-const-enum';
  }
  const isNamespace = kind === 'type' && ['namespace', 'module'].includes(text) && isBeforeName;
  return isNamespace && holdsValues(tokens, at) ? 'namespace' : undefined;
}

/** Whether a token is outside all braces and arrow functions. */
function runsAtOnce(tokens: Token[], at: number): boolean {
  const statement = tokens.slice(
    tokens.findLastIndex(({ depth, startsLine }, index) => index <= at && depth === 0 && startsLine) + 1,
    at,
  );
  return !statement.some(({ text }) => text === '{' || text === '=>');
}

/** A namespace of types alone, or a declared one, leaves nothing behind in `tsc` either. */
function holdsValues(tokens: Token[], keyword: number): boolean {
  const outermost = tokens.findLastIndex(
    ({ depth, text }, at) => at <= keyword && depth === 0 && ['namespace', 'module', 'global'].includes(text),
  );
  if (tokens[keyword - 1]?.text === 'declare' || tokens[outermost - 1]?.text === 'declare') return false;
  const open = tokens.findIndex(({ text }, at) => at > keyword && text === '{');
  const own = tokens.slice(open + 1, closerOf(tokens, open)).filter(({ depth }) => depth === tokens[open + 1]?.depth);
  return own.some(({ text }, at) => {
    const before = own[at - 1]?.text ?? ';';
    return DECLARES_A_VALUE.includes(text) || (before === ';' && !STARTS_A_TYPE.includes(text));
  });
}

export function refuseJavaScript(tree: Tree): void {
  fullAncestor(tree, (node, _state, above) => {
    const waits = node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await);
    if (waits && !above.some(({ type }: AnyNode) => type.includes('Function')))
      throw new Refusal('top-level-await', lineOf(node));
    if (node.type === 'VariableDeclaration' && node.kind.includes('using')) throw new Refusal('using', lineOf(node));
    if (node.type === 'MetaProperty' && node.meta.name === 'import') throw new Refusal('module-form', lineOf(node));
  });
}
