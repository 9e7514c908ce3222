import { typescriptParser } from './highlight.ts';

const NAMED = ['MethodDeclaration', 'FunctionDeclaration', 'ClassDeclaration', 'VariableDeclaration'];

/** The whole lines of the first method, function, class or variable of this name. */
export function declarationIn(source: string, wanted: string): string | undefined {
  let found: string | undefined;
  typescriptParser.parse(source).iterate({
    enter({ name, node, from, to }) {
      const label = NAMED.includes(name)
        ? (node.getChild('PropertyDefinition') ?? node.getChild('VariableDefinition'))
        : null;
      if (label && source.slice(label.from, label.to) === wanted)
        found ??= source.slice(source.lastIndexOf('\n', from) + 1, to);
    },
  });
  return found;
}
