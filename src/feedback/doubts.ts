import type { AnyNode } from 'acorn';
import { Aquarium, Fish } from '../library/index.ts';
import { isFunction } from '../runner/compile/syntax.ts';
import { lineOf, nameOf } from '../runner/compile/tree.ts';
import type { Fault } from '../runner/fault.ts';
import type { Program } from '../runner/program.ts';
import type { Draft } from './mends/draft.ts';
import { statementsIn } from './mends/lines.ts';

// Facts about code that does nothing. They are true, but need not be why a check fails, so they are told last.

const CALLED_FROM_OUTSIDE = [
  'constructor',
  'toString',
  ...[Fish, Aquarium].flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype)),
];

const faultAt = (code: string, node: AnyNode, values: Record<string, string>, { syntax }: Draft): Fault => ({
  code,
  values,
  place: syntax.placeOf(node),
});

/** The student's own code, below a `return` that always comes first. */
export function findUnreached(draft: Draft): Fault[] {
  return draft.syntax.nodes.flatMap((block) => {
    const statements = statementsIn(block);
    const index = statements.findIndex(({ type }) => type === 'ReturnStatement');
    const [end, next] = [statements[index], statements[index + 1]];
    if (!end || !next || !draft.isOwn(next) || /^(?:Empty|Function)/.test(next.type)) return [];
    const code =
      end.type === 'ReturnStatement' && !end.argument && !draft.text(end).includes(';')
        ? 'return-alone'
        : 'never-reached';
    return faultAt(code, end, { line: String(lineOf(next)), expression: draft.syntax.quote(end) }, draft);
  });
}

export function findUncalled(draft: Draft, program: Program): Fault[] {
  const isMentioned = (name: string): boolean => Object.values(program).some(({ mentions }) => mentions.includes(name));
  const modelNames = (type: string): (string | undefined)[] =>
    draft.model?.syntax.nodes.map((node) =>
      node.type !== type
        ? undefined
        : 'key' in node
          ? nameOf(node.key)
          : 'property' in node
            ? nameOf(node.property)
            : undefined,
    ) ?? [];
  const [defined, used] = [modelNames('MethodDefinition'), modelNames('MemberExpression')];
  return draft.syntax.nodes.flatMap((node) => {
    const name = node.type === 'MethodDefinition' && nameOf(node.key, node.computed);
    if (!name || isMentioned(name) || (defined.includes(name) && !used.includes(name))) return [];
    const isLibrarys =
      CALLED_FROM_OUTSIDE.includes(name) && (/^(?:constructor|update|draw)$/.test(name) || !program['fish.ts']);
    const isWritten = draft.syntax.inside(node).some((part) => draft.isOwn(part));
    return isLibrarys || !isWritten || draft.recording.siteOf(node.value)?.runs
      ? []
      : faultAt('never-called', node, { name }, draft);
  });
}

export function findUnused(draft: Draft): Fault[] {
  const { syntax } = draft;
  return syntax.variables.flatMap(({ name, defs: [definition], references }) => {
    const node = definition?.name as AnyNode | undefined;
    if (
      !node ||
      references.some((use) => use.isRead()) ||
      syntax.above(node).some(({ type }) => type.startsWith('Export') && !syntax.functionAround(node))
    )
      return [];
    if (definition?.type === 'Variable' && draft.isOwn(node)) return faultAt('never-used', node, { name }, draft);
    const owner = syntax.parentOf(node);
    const isWritten =
      isFunction(owner) && syntax.inside(owner.body).some((part) => part !== owner.body && draft.isOwn(part));
    const twin = draft.model?.syntax.variables.find(
      (one) => one.name === name && one.scope.block === draft.modelOf(node),
    );
    return definition?.type === 'Parameter' && isWritten && twin?.references.length
      ? faultAt('parameter-unused', node, { name }, draft)
      : [];
  });
}
