import { lineAt } from '../runner/compile/mask.ts';
import { explainBrackets } from './brackets.ts';
import { explainHabit, explainStraySuper, isDirectlyInClass } from './habits.ts';
import { capture, type Edit, type Evidence, type Explanation, NAME, replaceOnLine, whole } from './problem.ts';

const LOOKALIKES = [
  { code: 'curly-quote', plain: { '‘': "'", '’': "'", '´': "'", '“': '"', '”': '"', '„': '"' } },
  { code: 'long-dash', plain: { '–': '-', '—': '-', '−': '-' } },
  { code: 'maths-sign', plain: { '×': '*', '·': '*', '÷': '/', '≤': '<=', '≥': '>=', '≠': '!==', '²': ' ** 2' } },
  { code: 'invisible-character', plain: { '\u200b': '', '\u00ad': '', '\u2060': '' } },
] as const;

export function explainSyntaxError(evidence: Evidence): Explanation | undefined {
  return (
    lookalike(evidence) ??
    looseWords(evidence) ??
    explainHabit(evidence) ??
    unclosedText(evidence) ??
    explainBrackets(evidence) ??
    explainStraySuper(evidence) ??
    methodOutside(evidence) ??
    misplacedWord(evidence)
  );
}

function lookalike({ masked }: Evidence): Explanation | undefined {
  for (const { code, plain } of LOOKALIKES) {
    const replacements: Record<string, string> = plain;
    const edits: Edit[] = [];
    // Between curly quotes is text, where a dash or an apostrophe is meant as it stands.
    const pattern =
      code === 'curly-quote' ? /[“”„][^“”\n]*[“”]|[‘’´“”„]/g : new RegExp(`[${Object.keys(plain).join('')}]`, 'g');
    for (const { 0: found, index } of masked.matchAll(pattern)) {
      for (const from of new Set([index, index + found.length - 1])) {
        edits.push({ from, to: from + 1, insert: replacements[masked.charAt(from)] ?? '' });
      }
    }
    const [first] = edits;
    if (!first) continue;
    const found = masked.charAt(first.from);
    const character = first.insert ? found : `U+${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
    return { code, values: { character, right: first.insert.trim() }, line: lineAt(masked, first.from), edits };
  }
  return undefined;
}

const KEYWORDS =
  /^\s*(?:const|let|var|return|else|export|import|class|new|public|private|static|final|for|if|while|def)\b/;

/** A sentence that has lost its `//`. */
function looseWords({ line, lineStart }: Evidence): Explanation | undefined {
  if (KEYWORDS.test(line) || !/^\s*(?:[\p{L}\d]+[,.:]? +){3,}[^=;{}]*$/u.test(line)) return undefined;
  const from = lineStart + line.search(/\S/);
  return { code: 'loose-words', edits: [{ from, to: from, insert: '// ' }] };
}

function unclosedText({ masked }: Evidence): Explanation | undefined {
  const { 0: quote, index } = /['"`]/.exec(masked) ?? {};
  if (!quote || index === undefined) return undefined;
  return { code: 'unclosed-text', values: { quote }, line: lineAt(masked, index) };
}

function methodOutside({ masked, fault }: Evidence): Explanation | undefined {
  const heading = `^[ \\t]*(?!(?:if|for|while|switch|catch)\\b)(${NAME})\\s*\\([^()]*\\)\\s*(?::[^{};]+)?\\{`;
  for (const { 1: name = '', index } of masked.matchAll(new RegExp(heading, 'gmu'))) {
    const above = masked.slice(0, index);
    const found = { values: { name }, line: lineAt(masked, index) };
    if (/\bclass\b/.test(above) && above.split('{').length === above.split('}').length)
      return { code: 'method-outside', ...found };
    if (found.line === fault.place?.line && !isDirectlyInClass(masked, index)) {
      return { code: /\bclass\b/.test(above) ? 'method-inside' : 'missing-function', ...found };
    }
  }
  return undefined;
}

function misplacedWord(evidence: Evidence): Explanation | undefined {
  const { message, line, masked, lineStart } = evidence;
  const name = capture(message, "Identifier '(NAME)' has already been declared");
  if (name) return { code: 'declared-twice', values: { name } };
  if (message.includes("'return' outside")) return { code: 'return-outside' };

  const keyword = capture(line, '^\\s*(function|let|const|var)\\s+NAME');
  if (keyword && isDirectlyInClass(masked, lineStart)) {
    const edits = keyword === 'function' ? replaceOnLine(evidence, `function\\s+(?=${NAME})`, '') : undefined;
    return { code: 'keyword-in-class', values: { keyword }, edits };
  }

  if (
    isDirectlyInClass(masked, lineStart) &&
    /^\s*(?:(?:this|super)\s*[.(]|(?:if|for|while)\s*\(|return\b)/.test(line)
  ) {
    return { code: 'statement-in-class' };
  }

  const wrong = capture(line, '[=:*/+-]\\s*(\\d+,\\d+)', '(\\d+,0\\d+)');
  if (!wrong) return undefined;
  const right = wrong.replace(',', '.');
  return {
    code: 'decimal-comma',
    values: { wrong, right },
    edits: replaceOnLine(evidence, whole(wrong), right),
  };
}
