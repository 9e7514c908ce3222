import type { VariableDeclaration } from 'acorn';
import { analyze, type Scope } from 'eslint-scope';
import MagicString from 'magic-string';
import type { Linked } from './modules.ts';
import { parseLoosely } from './tree.ts';

/** Turns a plain script into a `ModuleBody` that shares its names with the other scripts, as on a page. No line moves. */
export function linkScript(script: string): Linked {
  const tree = parseLoosely(script) as Parameters<typeof analyze>[0];
  const scope = analyze(tree, { ecmaVersion: 2024, sourceType: 'module' }).scopes[1] as Scope;
  const code = new MagicString(script);
  const globals = new Set<string>();
  const bindings = new Map<string, string>();
  for (const { name, defs } of scope.variables.filter((variable) => !variable.name.startsWith('__'))) {
    const declarations = defs.map(({ parent }) => parent as VariableDeclaration | null | undefined);
    // Two files may declare one `var`. Without the keyword, both mean the global.
    const isPlainVar = (one: (typeof declarations)[number]): one is VariableDeclaration =>
      one?.kind === 'var' && one.declarations.every(({ id }) => id.type === 'Identifier');
    for (const { start } of declarations.filter(isPlainVar)) code.update(start, start + 'var'.length, '   ');
    if (declarations.every(isPlainVar)) globals.add(name);
    else bindings.set(name, `['${name}',()=>${name},__value=>${name}=__value]`);
  }
  const namesIn = (uses: Scope['through']): string[] => [...new Set(uses.map(({ identifier }) => identifier.name))];
  return {
    code: `__schooling.share(${JSON.stringify([...globals])},[${[...bindings.values()]}]);${code}\n`,
    imports: [],
    exports: [...globals, ...bindings.keys()],
    script: {
      uses: namesIn(scope.through),
      usesAtOnce: namesIn(scope.through.filter(({ from }) => from.variableScope === scope)),
      keeps: [...bindings.keys()],
    },
  };
}
