import { typescriptParser } from '../../src/editor/highlight.ts';
import { Vector } from '../../src/library/index.ts';
import { PEN_METHODS } from '../../src/runner/pen-calls.ts';

/** What a student who knows only variables, if, loops and functions has to be taught, by its node in the parser's tree. */
const SYNTAX = {
  ClassDeclaration: 'class',
  NewExpression: 'new',
  this: 'this',
  TypeAnnotation: 'type-annotation',
  ImportDeclaration: 'import',
  readonly: 'readonly',
  Privacy: 'private',
  extends: 'extends',
  super: 'super',
  ArrayType: 'list',
  ArrayExpression: 'list',
  ForOfSpec: 'for-of',
  UnionType: 'union',
  ArrowFunction: 'arrow-function',
  ObjectExpression: 'options',
  ConditionalExpression: 'conditional',
  instanceof: 'instanceof',
  ObjectPattern: 'destructuring',
  ArrayPattern: 'destructuring',
  Spread: 'spread',
  TemplateString: 'template',
  '?.': 'optional-chaining',
  TypeArgList: 'generics',
  InterfaceDeclaration: 'interface',
  static: 'static',
  abstract: 'abstract',
  typeof: 'typeof',
};

/** The same, for what has no node of its own. */
const SPELLINGS = {
  and: /&&/,
  or: /\|\|/,
  not: /!\(?\w/,
  'not-same': /!==/,
  'first-value': /^ +(?:private )?\w+: [\w[\]]+ = .*;/m,
  'default-parameter': /\(.*\w: \w+ = .*\).*\{$/m,
  overloads: /^ +\w+\(.*\): \w+;$/m,
};

export function syntaxIn(source) {
  const code = source.replace(/\/\/.*|'.*?'/g, '');
  const used = new Set(code.match(/\bMath\.\w+/g));
  for (const [name, pattern] of Object.entries(SPELLINGS)) if (pattern.test(code)) used.add(name);
  typescriptParser
    .parse(source)
    .iterate({ enter: ({ name }) => void (Object.hasOwn(SYNTAX, name) && used.add(SYNTAX[name])) });
  return [...used];
}

const LIBRARY = new Set([
  ...Object.getOwnPropertyNames(Vector.prototype),
  ...PEN_METHODS,
  'random',
  'slider',
  'pointer',
  'degrees',
]);

/** The library's methods and functions that some code calls. */
export function callsIn(source) {
  return [...source.matchAll(/(\w+)\(/g)].map(([, name]) => name).filter((name) => LIBRARY.has(name));
}
