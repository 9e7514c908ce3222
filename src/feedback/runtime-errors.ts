import { lineAt } from '../runner/compile/mask.ts';
import { findHiddenList, findNameClash, findWipedAttribute } from './attributes.ts';
import { findEmptyCall } from './empty-calls.ts';
import { explainUnknownMember, explainUnknownName, findMisspeltField } from './names.ts';
import { capture, type Evidence, type Explanation, NAME, replaceOnLine, whole } from './problem.ts';

const VALUES = ['x', 'y', 'position', 'velocity', 'size', 'zero', 'PI'];

/** The browser's own errors, as Chromium, Firefox and Safari word them. */
export function explainRuntimeError(evidence: Evidence): Explanation | undefined {
  const { message, line } = evidence;
  if (/call stack|too much recursion/.test(message)) return { code: 'endless-recursion' };
  if (/[Mm]ust call super|super\(\)' must be called/.test(message)) return explainMissingSuper(evidence);
  // WebKit has one sentence for a constant and for a frozen attribute, and names neither.
  const isUnnamedWrite = /assign to readonly property/.test(message);
  const attribute = isUnnamedWrite && capture(line, '\\.(NAME)\\s*(?:[-+*/]?=(?![=>])|\\+\\+|--)');
  if (attribute) return { code: 'read-only', values: { name: attribute } };
  if (/constant variable|assignment to const|assign to readonly property/.test(message))
    return explainConstant(evidence);
  if (/without 'new'|invoked with 'new'|without \|new\|/.test(message)) return explainMissingNew(evidence);

  const unknown = capture(
    message,
    '(NAME) is not defined',
    "Can't find variable: (NAME)",
    'undeclared variable (NAME)',
  );
  if (unknown) return explainUnknownName(unknown, evidence);

  const early = /uninitialized variable/.test(message)
    ? findUsedEarly(evidence)
    : capture(message, "'(NAME)' before initialization");
  if (early) return findHiddenList(evidence) ?? { code: 'used-too-early', values: { name: early } };

  const frozen = capture(message, "read only property '(NAME)'", '"(NAME)" is read-only');
  if (frozen) return { code: 'read-only', values: { name: frozen } };

  const called = capture(message, '(NAME) is not a (?:function|constructor)');
  if (called && line.includes(called)) return explainBadCall(called, evidence);

  if (/not iterable|Symbol\.iterator/.test(message)) return whyUndefined(evidence) ?? { code: 'not-a-list' };

  const read = capture(
    message,
    "\\((?:reading|setting) '(.*)'\\)",
    'access property "(.*?)"',
    "evaluating '.*\\.(NAME)'",
  );
  if (read) return whyUndefined(evidence) ?? { code: 'undefined-value', values: { name: read } };
  return undefined;
}

/** A name on the line at fault that is declared there or further down. */
function findUsedEarly({ line, masked, lineStart }: Evidence): string | undefined {
  const declared = [...masked.slice(lineStart).matchAll(new RegExp(`\\b(?:const|let|class)\\s+(${NAME})`, 'gu'))];
  const isUsed = (name: string): boolean =>
    new RegExp(`(?<!\\.|(?:const|let|class)\\s+)${whole(name)}`, 'u').test(line);
  return declared.map(([, name = '']) => name).find(isUsed);
}

function whyUndefined(evidence: Evidence): Explanation | undefined {
  return findMisspeltField(evidence) ?? findWipedAttribute(evidence) ?? findEmptyCall(evidence);
}

export function explainBadCall(name: string, evidence: Evidence): Explanation {
  const clash = evidence.line.includes(`this.${name}`) && findNameClash(name, evidence);
  if (clash) return clash;
  // A vector's length is a method and a list's is not, so only a list or a number gets here.
  if (!VALUES.includes(name) && name !== 'length') return explainUnknownMember(name, evidence);
  const edits = replaceOnLine(evidence, `(?<=\\.${name})\\(\\s*\\)`, '');
  return { code: 'not-a-method', values: { name }, edits: edits?.length === 1 ? edits : undefined };
}

export function explainMissingNew(evidence: Evidence): Explanation {
  const bareCall = '(?<!new\\s+|[.\\p{L}\\d_$])(\\p{Lu}[\\p{L}\\d_$]*)(?=\\()';
  const name =
    capture(evidence.message, 'constructor (\\p{Lu}[\\p{L}\\d_$]*)') ?? capture(evidence.line, bareCall) ?? '';
  return {
    code: 'missing-new',
    values: { name },
    edits: replaceOnLine(evidence, `(?<!new\\s+|\\.)${whole(name)}(?=\\()`, `new ${name}`),
  };
}

/** A constructor with no `super` and no `this` fails as it ends, so the line is looked for in the file. */
export function explainMissingSuper({ masked, lineStart, line }: Evidence): Explanation {
  if (/\bthis\b/.test(line)) return { code: 'missing-super' };
  const start = masked.lastIndexOf('constructor', lineStart + line.length);
  return start < 0 ? { code: 'missing-super' } : { code: 'missing-super', line: lineAt(masked, start) };
}

export function explainConstant({ line, masked, lineStart }: Evidence): Explanation {
  const name = capture(line, `(?<![.\\p{L}])(${NAME})\\s*(?:[-+*/]?=(?![=>])|\\+\\+|--)`);
  const declarations = name
    ? masked.slice(0, lineStart + line.length).matchAll(new RegExp(`const(?=\\s+${whole(name)})`, 'gu'))
    : [];
  const from = [...declarations].at(-1)?.index;
  return { code: 'constant-changed', edits: from === undefined ? undefined : [{ from, to: from + 5, insert: 'let' }] };
}
