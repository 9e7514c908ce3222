import { typescriptParser } from '../../editor/highlight.ts';
import { maskText } from '../../runner/compile/mask.ts';
import type { SourceFiles } from '../../runner/program.ts';

export interface RuleMethod {
  file: string;
  source: string;
}

/** The name that a slider's value is kept under outside a method: a variable, or what its function sets. */
const KEPT_AS = /(\w+)(?:\s*:\s*number)?\s*=\s*slider\s*\(|slider\s*\([^;]*?=>\s*\{?[^;=]*?(\w+)\s*=(?!=)/g;

/** The student's own rule: the methods that call `slider`. Failing that, those that read a value which a slider sets. */
export function ruleMethodsIn(files: SourceFiles): RuleMethod[] {
  const methods = Object.entries(files).flatMap(([file, text]) => {
    const found: RuleMethod[] = [];
    typescriptParser.parse(text).iterate({
      enter({ name, node, to }) {
        if (name !== 'MethodDeclaration') return;
        let first = node;
        while (first.prevSibling?.name.endsWith('Comment')) first = first.prevSibling;
        const lines = text.slice(text.lastIndexOf('\n', first.from) + 1, to);
        found.push({ file, source: lines.replace(new RegExp(`^${/^ */.exec(lines)?.[0]}`, 'gm'), '') });
      },
    });
    return found.filter(({ source }) => !/^constructor\b/m.test(source));
  });
  const using = (pattern: RegExp): RuleMethod[] => methods.filter(({ source }) => pattern.test(maskText(source)));
  const callers = using(/\bslider\s*\(/);
  const names = Object.values(files).flatMap((text) => [...maskText(text).matchAll(KEPT_AS)].map(([, a, b]) => a ?? b));
  return callers.length > 0 || names.length === 0 ? callers : using(new RegExp(`\\b(?:${names.join('|')})\\b`));
}
