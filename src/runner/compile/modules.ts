import type {
  AnyNode,
  ExportDefaultDeclaration,
  ExportNamedDeclaration,
  Identifier,
  Literal,
  Program as Tree,
} from 'acorn';
import { analyze, type Reference, type Scope, type ScopeManager } from 'eslint-scope';
import MagicString from 'magic-string';
import type { CompiledFile, Import } from '../program.ts';
import { respell } from './respell.ts';
import { lineOf, parseModule } from './tree.ts';

export type Linked = Pick<CompiledFile, 'code' | 'imports' | 'exports' | 'script'>;

const DEFAULT = '__default';
const NO_SELF = '__links.noSelf()';
const PLAIN_NAME = /^[\p{L}_$][\p{L}\d_$]*$/u;

/** How compiled code spells an imported name, for taking it out of a browser's message again. */
export const IMPORT_PREFIX = /__from\d+\./g;

const quote = (value: unknown): string => JSON.stringify(value);
const wordOf = (name: Identifier | Literal): string => (name.type === 'Identifier' ? name.name : String(name.value));

/** Turns a module into a `ModuleBody`. Its imports and exports are set up on the first line, and no line moves. */
export function linkModule(script: string, typeNames: Set<string>): Linked {
  return new ModuleRewriter(script, typeNames).rewrite();
}

class ModuleRewriter {
  private readonly code: MagicString;
  private readonly tree: Tree;
  private readonly typeNames: Set<string>;
  private readonly scopes: ScopeManager;
  private readonly scope: Scope;
  private readonly imports: Import[] = [];
  /** By the name in this file. */
  private readonly imported = new Map<string, { module: string; name: string | undefined; statement: Import }>();
  private readonly passedOn = new Set<object>();
  private readonly exports: string[] = [];
  private readonly bindings: string[] = [];
  private readonly loads: string[] = [];

  constructor(script: string, typeNames: Set<string>) {
    this.code = new MagicString(script);
    this.typeNames = typeNames;
    this.tree = parseModule(script, typeNames);
    this.scopes = analyze(this.tree as Parameters<typeof analyze>[0], { ecmaVersion: 2024, sourceType: 'module' });
    this.scope = this.scopes.scopes[1] as Scope;
  }

  rewrite(): Linked {
    for (const node of this.tree.body) if ('source' in node && node.source) this.load(node, node.source);
    for (const node of this.tree.body) {
      if (node.type === 'ExportNamedDeclaration' && !node.source) this.exportNamed(node);
      if (node.type === 'ExportDefaultDeclaration') this.exportDefault(node);
    }
    this.redirectUses();
    // The block lets the file have an `exports` or a `require` of its own.
    const top = `'use strict';const __exports=exports,__require=require;{__links.expose(__exports,[${this.bindings}]);`;
    return { code: `${top}${this.loads.join('')}${this.code}\n}`, imports: this.imports, exports: this.exports };
  }

  private load(node: AnyNode, source: Literal): void {
    const module = `__from${this.imports.length}`;
    const statement: Import = { from: String(source.value), line: lineOf(node), names: [] };
    this.imports.push(statement);
    this.loads.push(`const ${module}=__require(${quote(statement.from)});`);
    this.remove(node.start, node.end);
    if (node.type === 'ImportDeclaration') {
      for (const part of node.specifiers) {
        const name = part.type === 'ImportSpecifier' ? wordOf(part.imported) : 'default';
        this.imported.set(part.local.name, {
          module,
          statement,
          name: part.type === 'ImportNamespaceSpecifier' ? undefined : name,
        });
      }
    } else if (node.type === 'ExportNamedDeclaration') {
      for (const { exported, local } of node.specifiers) this.passOn(wordOf(exported), module, wordOf(local));
    } else if (node.type === 'ExportAllDeclaration') {
      if (node.exported) this.expose(wordOf(node.exported), module);
      else this.loads.push(`__links.passOn(__exports,${module});`);
    }
  }

  private exportNamed({ start, end, declaration, specifiers }: ExportNamedDeclaration): void {
    this.remove(start, declaration?.start ?? end);
    const declared = declaration
      ? this.scopes.getDeclaredVariables(declaration as Parameters<ScopeManager['getDeclaredVariables']>[0])
      : [];
    for (const { name, scope } of declared) if (scope === this.scope) this.expose(name, name);
    for (const specifier of specifiers) {
      const [name, local] = [wordOf(specifier.exported), wordOf(specifier.local)];
      const origin = this.imported.get(local);
      this.passedOn.add(specifier.local);
      if (origin?.name !== undefined) this.passOn(name, origin.module, origin.name);
      else if (this.scope.set.has(local)) this.expose(name, origin?.module ?? local);
    }
  }

  private exportDefault({ start, end, declaration }: ExportDefaultDeclaration): void {
    const { original } = this.code;
    const isType =
      declaration.type === 'Identifier' &&
      !this.scope.set.has(declaration.name) &&
      this.typeNames.has(declaration.name);
    const isDeclared = declaration.type === 'FunctionDeclaration' || declaration.type === 'ClassDeclaration';
    const name = isDeclared ? declaration.id?.name : undefined;
    // The declaration itself may start later, inside brackets.
    const afterKeywords = original.indexOf('default', start) + 'default'.length;
    this.remove(start, isType ? end : afterKeywords);
    if (!isType) this.expose('default', name ?? DEFAULT);
    if (isType || name) return;
    if (declaration.type === 'FunctionDeclaration') {
      this.code.appendLeft(original.indexOf('(', declaration.start), ` ${DEFAULT}`);
      this.loads.unshift(`Object.defineProperty(${DEFAULT},'name',{value:'default'});`);
    } else {
      // As a property's value, a class or function with no name gets the name `default`.
      this.code.appendLeft(afterKeywords, `const{default:${DEFAULT}}={default:`);
      this.code.appendLeft(original[end - 1] === ';' ? end - 1 : end, '};');
    }
  }

  /** An imported name is read from its module each time, so that it follows a `let` there. */
  private redirectUses(): void {
    const spellings = new Map<object, string>();
    for (const [local, { module, name, statement }] of this.imported) {
      const uses = this.scope.set.get(local)?.references ?? [];
      const spelling = name === undefined ? module : module + (PLAIN_NAME.test(name) ? `.${name}` : `[${quote(name)}]`);
      for (const { identifier } of uses) spellings.set(identifier, spelling);
      // One that is only passed on may be a type, which the other file does not export.
      const isPassedOn = ({ identifier }: Reference): boolean => this.passedOn.has(identifier);
      if (name !== undefined && !uses.every(isPassedOn)) statement.names.push(name);
    }
    // In a class, `self` is Python's `this`. The worker has one too, so the slip would otherwise pass in silence.
    const isInClass = (scope: Scope | null): boolean =>
      scope !== null && (scope.type === 'class' || isInClass(scope.upper));
    for (const use of this.scope.through)
      if (use.identifier.name === 'self' && !use.isWrite() && isInClass(use.from))
        spellings.set(use.identifier, NO_SELF);
    respell(this.code, this.tree, spellings);
  }

  private expose(name: string, local: string): void {
    const [definition] = this.scope.set.get(local)?.defs ?? [];
    const isVariable = definition?.type === 'Variable' && definition.parent.kind !== 'const';
    this.exports.push(name);
    this.bindings.push(`[${quote(name)},()=>${local}${isVariable ? `,__value=>${local}=__value` : ''}]`);
  }

  private passOn(name: string, module: string, theirs: string): void {
    this.exports.push(name);
    const after = this.loads.findIndex((load) => load.startsWith(`const ${module}=`));
    this.loads.splice(after + 1, 0, `__links.passOn(__exports,${module},[${quote([name, theirs])}]);`);
  }

  private remove(from: number, to: number): void {
    this.code.update(from, to, `;${this.code.original.slice(from, to).replace(/[^\n]/g, '')}`);
  }
}
