import ts from 'typescript';

const PLAIN_KINDS: Record<string, string> = { number: 'number', string: 'text', boolean: 'boolean', Vector: 'vector' };

/** What stands before the dot of the name at `offset`, in the terms that a recorded run would use. */
export function factsOfHolder(tree: ts.SourceFile, offset: number, checker: ts.TypeChecker): Record<string, string> {
  const find = (node: ts.Node): ts.PropertyAccessExpression | undefined =>
    ts.isPropertyAccessExpression(node) && node.name.getStart(tree) === offset ? node : ts.forEachChild(node, find);
  const access = find(tree);
  if (!access) return {};
  const type = checker.getBaseTypeOfLiteralType(
    checker.getNonNullableType(checker.getTypeAtLocation(access.expression)),
  );
  const written = checker.typeToString(type);
  const owner = type.getSymbol()?.name ?? written;
  const isCallable = type.getCallSignatures().length > 0;
  const other = checker.isArrayType(type) ? 'list' : isCallable ? 'function' : (PLAIN_KINDS[owner] ?? 'object');
  const members = checker.getApparentType(type).getProperties();
  const attributes = members.filter(({ flags }) => flags & ts.SymbolFlags.Property);
  const part = attributes.find((one) =>
    checker.getTypeOfSymbol(one).getSymbol()?.members?.has(access.name.escapedText),
  );
  return {
    kind: written.startsWith('typeof ') ? 'class' : other,
    holder: access.expression.getText(tree).slice(0, 60),
    owner,
    got: written,
    known: members.map(({ name }) => name).join(' '),
    attributes: attributes
      .slice(0, 6)
      .map(({ name }) => name)
      .join(', '),
    ...(part && other === 'object' && { part: part.name }),
  };
}
