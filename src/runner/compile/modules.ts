import { parse } from 'acorn';
import { transform } from 'sucrase';

const TEXT_OR_LINE_END = /('[^']*'|"[^"]*")|\/\/.*|[\r\n]/g;

/** An import holds from the top of its file, wherever it stands. Sucrase leaves it in place, so late ones are moved up. */
function hoistImports(script: string): string {
  const { body } = parse(script, { ecmaVersion: 2022, sourceType: 'module' });
  const first = body.find(({ type }) => type !== 'ImportDeclaration');
  if (!first) return script;
  let [hoisted, rest, from] = ['', '', first.start];
  for (const { start, end } of body.filter(({ type, start }) => type === 'ImportDeclaration' && start > first.start)) {
    const statement = script.slice(start, end);
    hoisted += `${statement.replace(TEXT_OR_LINE_END, '$1 ')};`;
    rest += `${script.slice(from, start)};${statement.replace(/[^\n]/g, '')}`;
    from = end;
  }
  return script.slice(0, first.start) + hoisted + rest + script.slice(from);
}

/** Turns `import` and `export` into `require` and `exports`, keeping every line where it is. */
export function toCommonJs(script: string): string {
  // Sucrase fails when a file's very first word is an imported name, so a semicolon goes in front.
  return transform(`;${hoistImports(script)}`, { transforms: ['imports'], disableESTransforms: true }).code;
}

export function stripTypes(source: string): string {
  return transform(source, { transforms: ['typescript'], disableESTransforms: true }).code;
}
