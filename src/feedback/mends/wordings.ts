import type { AnyNode } from 'acorn';
import type { Variable } from 'eslint-scope';
import { isFunction } from '../../runner/compile/syntax.ts';
import { applyEdits } from '../problem.ts';
import type { Draft } from './draft.ts';

// Pieces of the solution, fitted to the student's code.

const MOST_WORDINGS = 4;

/** A piece of the solution in the student's own names, in each way that could be meant at `at`. */
export function wordings(piece: AnyNode, at: AnyNode, draft: Draft, depth = 0): string[] {
  const { model } = draft;
  if (!model) return [];
  const uses = model.syntax.inside(piece).filter((node) => node.type === 'Identifier');
  const isFree = (variable: Variable | undefined): variable is Variable =>
    variable !== undefined &&
    variable.defs[0]?.type !== 'ImportBinding' &&
    !uses.some((use) => variable.identifiers.some((name) => name === use));
  let choices: Map<Variable, string>[] = [new Map()];
  for (const variable of new Set(uses.map((use) => model.syntax.variableOf(use)).filter(isFree))) {
    const names = standIns(variable, at, draft, depth);
    choices = choices
      .flatMap((chosen) => names.map((name) => new Map(chosen).set(variable, name)))
      .slice(0, MOST_WORDINGS);
  }
  const start = model.syntax.span(piece).from;
  return choices.map((chosen) => {
    const edits = uses.flatMap((use) => {
      const [insert, { from, to }] = [chosen.get(model.syntax.variableOf(use) as Variable), model.syntax.span(use)];
      return insert ? { from: from - start, to: to - start, insert } : [];
    });
    return applyEdits(model.text(piece), edits);
  });
}

function standIns(variable: Variable, at: AnyNode, draft: Draft, depth: number): string[] {
  const model = draft.model as Draft;
  const [definition, home] = [variable.defs[0], draft.homeOf(at)];
  const near = draft.syntax.variablesAt(at);
  if (variable.scope.type === 'module' && draft.syntax.variables.some(({ name }) => name === variable.name))
    return [variable.name];
  const twin =
    definition?.type === 'Parameter' &&
    isFunction(home) &&
    home.params[(definition.node.params as unknown[]).indexOf(definition.name)];
  if (twin && twin.type === 'Identifier') return [twin.name];
  const kind = model.kindOfVariable(variable);
  const alike = near.filter(
    (one) =>
      one.scope.type !== 'module' &&
      one.defs[0]?.type === 'Variable' &&
      (draft.kindOfVariable(one) ?? kind) === (kind ?? draft.kindOfVariable(one)),
  );
  const names = alike.map(({ name }) => name).sort((a, b) => Number(b === variable.name) - Number(a === variable.name));
  const value =
    definition?.type === 'Variable' && definition.parent.kind === 'const' && (definition.node.init as AnyNode | null);
  const spelt = value && depth < 2 ? wordings(value, at, draft, depth + 1).slice(0, 1) : [];
  return [
    ...names.slice(0, 3),
    ...spelt.map((text) => (value && /Binary|Logical|Conditional/.test(value.type) ? `(${text})` : text)),
  ];
}

/** The nodes that the solution adds to the starter, in the function that matches the one `node` is in. */
export function piecesFor(node: AnyNode, draft: Draft): AnyNode[] {
  const [home, { model }] = [draft.modelOf(node), draft];
  return home && model ? model.syntax.inside(home).filter((piece) => model.isOwn(piece)) : [];
}
