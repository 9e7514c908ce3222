import type { AnyNode } from 'acorn';
import type { Edit } from '../problem.ts';
import type { Draft } from './draft.ts';

// Edits of whole statements, laid out so that the change is easy to read.

export function statementsIn(node: AnyNode | undefined): AnyNode[] {
  return node?.type === 'BlockStatement' || node?.type === 'Program' ? node.body : [];
}

/** Whether `user` needs a variable that is declared in `owner`, and not in `user` itself. */
export function needsVariableOf(user: AnyNode, owner: AnyNode, { syntax }: Draft): boolean {
  const isIn = ({ start, end }: { start: number; end: number }, outer: AnyNode): boolean =>
    start >= outer.start && end <= outer.end;
  return syntax.inside(user).some((node) => {
    const declared = syntax.variableOf(node)?.defs[0]?.name as AnyNode | undefined;
    return declared !== undefined && isIn(declared, owner) && !isIn(declared, user);
  });
}

export function indentOf(node: AnyNode, { syntax }: Draft): string {
  const { from } = syntax.span(node);
  return /^[ \t]*/.exec(syntax.source.slice(syntax.source.lastIndexOf('\n', from - 1) + 1))?.[0] ?? '';
}

/** A statement's text with no indentation of its own, and an end that cannot run on into the next. */
export function lifted(node: AnyNode, draft: Draft, text = draft.text(node)): string {
  const bare = text.replaceAll(`\n${indentOf(node, draft)}`, '\n');
  return /[;}]$/.test(bare) ? bare : `${bare};`;
}

const indented = (text: string, indent: string): string => text.replaceAll('\n', `\n${indent}`);

export function cut(node: AnyNode, { syntax }: Draft): Edit {
  const { from, to } = syntax.span(node);
  const lead = /\n[ \t]*$/.exec(syntax.source.slice(0, from));
  const endsLine = /^[ \t]*(?:\/\/.*)?\r?\n/.exec(syntax.source.slice(to));
  return lead && endsLine
    ? { from: lead.index, to: to + endsLine[0].trimEnd().length, insert: '' }
    : { from, to, insert: '' };
}

export function before(node: AnyNode, text: string, draft: Draft): Edit {
  const { from } = draft.syntax.span(node);
  return { from, to: from, insert: indented(`${text}\n`, indentOf(node, draft)) };
}

export function after(node: AnyNode, text: string, draft: Draft): Edit {
  const { to } = draft.syntax.span(node);
  return { from: to, to, insert: indented(`\n${text}`, indentOf(node, draft)) };
}

/** Puts a statement first or last in the body of a loop, an `if` or a function. A body with no braces gets them. */
export function into(body: AnyNode, text: string, where: 'first' | 'last', draft: Draft): Edit {
  const statements = statementsIn(body);
  const [first, last] = [statements[0], statements.at(-1)];
  if (first && last) return where === 'first' ? before(first, text, draft) : after(last, text, draft);
  const old = body.type === 'BlockStatement' ? [] : [lifted(body, draft)];
  const lines = (where === 'first' ? [text, ...old] : [...old, text]).join('\n');
  const indent = indentOf(draft.syntax.parentOf(body) ?? body, draft);
  return draft.put(body, `{${indented(`\n${lines}`, `${indent}  `)}\n${indent}}`);
}
