import { lineAt } from '../runner/compile/mask.ts';
import { PEN_CONSTANTS, PEN_METHODS } from '../runner/pen-calls.ts';
import { importedFile } from '../runner/program.ts';
import { findHiddenList, findNameClash } from './attributes.ts';
import { explainUncalled } from './members.ts';
import { LIBRARY_EXPORTS } from './names.ts';
import { nearestName } from './nearest-name.ts';
import { OUTSIDE_THE_PEN } from './other-languages.ts';
import { capture, type Edit, type Evidence, type Explanation, NAME, replaceOnLine, whole } from './problem.ts';

const PATH = `${NAME}(?:\\.${NAME})*`;

/** Faults that the runner has already named. What is left is to find a likelier cause, or a repair. */
export function explainKnownFault(evidence: Evidence): Explanation | undefined {
  const { code, values } = evidence.fault;
  const { name = '', method = '', right = '' } = values;
  switch (code) {
    case 'needs-vector':
    case 'needs-number':
    case 'pen-number':
    case 'pen-colour':
      return findQuotedName(evidence) ?? findUncalledMethod(evidence);
    case 'extra-parameter':
      return method === 'update' ? { code: 'update-gets-nothing' } : undefined;
    case 'endless-recursion':
      return /\bextends\b/.test(evidence.masked) ? undefined : { code: 'calls-itself' };
    case 'pen-too-many':
      return method === 'bezierVertex' ? { code: 'bezier-in-one-call' } : undefined;
    case 'name-clash':
      return findNameClash(name, evidence);
    case 'used-too-early':
    case 'not-a-list':
      return findHiddenList(evidence);
    case 'not-a-method':
      return { code, edits: onlyOne(replaceOnLine(evidence, `(?<=${whole(name)})\\(\\s*\\)`, '')) };
    case 'missing-new':
      return { code, edits: replaceOnLine(evidence, `(?<!new\\s+|\\.)${whole(name)}(?=\\()`, `new ${name}`) };
    case 'constant-changed':
      return { code, edits: constantToVariable(name, evidence) };
    case 'never-shown':
      return { code, line: lineAt(evidence.masked, Math.max(0, evidence.masked.search(/\bnew\b/))) };
    case 'p5-sketch':
      return { code, line: lineAt(evidence.masked, Math.max(0, evidence.masked.search(/\b(?:setup|draw)\b/))) };
    case 'draw-by-another-name':
    case 'constructor-name':
    case 'misspelt-attribute':
      return { code, edits: onlyOne(replaceOnLine(evidence, whole(name), right)) };
    case 'pen-lacks':
      return explainPenName(name, evidence);
    case 'no-such-file':
      return explainFileName(name, evidence);
    case 'no-such-export': {
      const exported = evidence.program?.[importedFile(values.from ?? '')]?.exports ?? LIBRARY_EXPORTS;
      return explainUnexported(name, values.from ?? '', evidence) ?? respell(name, exported, evidence);
    }
    case 'unknown-parameter':
      return respell(name, (values.known ?? '').split(' '), evidence);
    case 'misspelt-override':
      return { code, edits: replaceOnLine(evidence, whole(name), right) };
    case 'dropped-result':
      return { code, edits: keepResult(evidence) };
    case 'vector-is-readonly':
      return { code, edits: replaceWholeVector(evidence) };
    case 'method-not-called':
      return explainUncalled(method, evidence);
    case 'decimal-comma':
      return { code, edits: replaceOnLine(evidence, `(?<=\\()${whole(values.wrong ?? '')}(?=\\))`, right) };
    case 'for-in':
      return { code, edits: replaceOnLine(evidence, `(?<=${whole(name)}\\s+)in(?=\\s)`, 'of') };
    case 'sign-order':
      return { code, edits: replaceOnLine(evidence, '=[-+](?= )', right) };
    case 'caret':
      return { code, edits: replaceOnLine(evidence, '\\^(?=\\s*2)', '**') };
    case 'empty-if':
      return { code, edits: replaceOnLine(evidence, '(?<=\\));(?=\\s*\\{\\s*$)', '') };
    case 'assignment-in-condition':
      return { code, edits: replaceOnLine(evidence, `(?<=if\\s*\\(\\s*${PATH}\\s*)=(?!=)`, '===') };
    case 'non-breaking-space':
      return {
        code,
        edits: [...evidence.masked.matchAll(/[\u00a0\u202f]/g)].map(({ index }) => ({
          from: index,
          to: index + 1,
          insert: ' ',
        })),
      };
    default:
      return undefined;
  }
}

/** A method that is passed in place of its answer is described as `name()`. */
function findUncalledMethod(evidence: Evidence): Explanation | undefined {
  const method = capture(evidence.fault.values.got ?? '', '^(NAME)\\(\\)$');
  return method ? explainUncalled(method, evidence) : undefined;
}

function constantToVariable(name: string, { line, masked, lineStart }: Evidence): Edit[] | undefined {
  const declarations = masked
    .slice(0, lineStart + line.length)
    .matchAll(new RegExp(`const(?=\\s+${whole(name)})`, 'gu'));
  const from = [...declarations].at(-1)?.index;
  return from === undefined ? undefined : [{ from, to: from + 'const'.length, insert: 'let' }];
}

/** The slip is in the other file, if that has the name and keeps it to itself. */
function explainUnexported(name: string, from: string, { files }: Evidence): Explanation | undefined {
  const [file, heading] = [
    importedFile(from),
    `^(export\\s+default\\s+)?(?:abstract\\s+)?(?:class|function|const|let)\\s+${whole(name)}`,
  ];
  const found = new RegExp(heading, 'mu').exec(files[file] ?? '');
  if (!found) return undefined;
  return { code: found[1] ? 'default-export' : 'not-exported', file, line: lineAt(found.input, found.index) };
}

function onlyOne(edits: Edit[] | undefined): Edit[] | undefined {
  return edits?.length === 1 ? edits : undefined;
}

/** The misspelt name may be on any line of a statement that spans several, and in an import it is used all through. */
function respell(name: string, known: string[], { masked }: Evidence): Explanation | undefined {
  const right = nearestName(name, known);
  if (!right) return undefined;
  const places = [...masked.matchAll(new RegExp(whole(name), 'gu'))].map(({ index }) => index);
  if (places.length === 0) return undefined;
  const edits = places.map((from) => ({ from, to: from + name.length, insert: right }));
  return { code: 'misspelt-name', values: { right }, line: masked.slice(0, places[0]).split('\n').length, edits };
}

function explainPenName(name: string, evidence: Evidence): Explanation | undefined {
  const elsewhere = OUTSIDE_THE_PEN.get(name)?.[1] ?? (Object.hasOwn(Math, name) ? `Math.${name}` : undefined);
  if (elsewhere) return { code: 'pen-elsewhere', values: { right: elsewhere } };
  const right = nearestName(name, [...PEN_METHODS, ...Object.keys(PEN_CONSTANTS)]);
  // These are real p5 functions, one letter from `rotate`.
  if (!right || /^rotate[XYZ]$/.test(name)) return undefined;
  return {
    code: 'misspelt-member',
    values: { right },
    edits: replaceOnLine(evidence, `(?<=\\.)${whole(name)}`, right),
  };
}

function explainFileName(name: string, { files, source, lineStart }: Evidence): Explanation | undefined {
  const right = nearestName(name, ['schooling', ...Object.keys(files).map((file) => `./${file.replace(/\.ts$/, '')}`)]);
  const from = source.indexOf(name, source.indexOf('from', lineStart));
  if (!right || from < 0) return undefined;
  return { code: 'misspelt-file', values: { right }, edits: [{ from, to: from + name.length, insert: right }] };
}

/** Certain only for a plain variable or a field of `this`. A `const` is left for the student to think about. */
function keepResult(evidence: Evidence): Edit[] | undefined {
  const start = `(?<=(?:^|[;{)])\\s*)((?:this\\.)?${NAME})(?=\\.(?:plus|minus|times|dividedBy|normalized|withLength|limited|rotated)\\()`;
  const target = capture(evidence.line, start);
  if (!target || new RegExp(`const\\s+${whole(target)}`, 'u').test(evidence.masked)) return undefined;
  return onlyOne(replaceOnLine(evidence, start, `${target} = ${target}`));
}

export function replaceWholeVector(evidence: Evidence): Edit[] | undefined {
  const { line, lineStart, source, fault, program } = evidence;
  if (!program?.[fault.place?.file ?? '']?.variables.includes('Vector')) return undefined;
  const match = new RegExp(`(this\\.${NAME})\\.([xy])\\s*([-+*/]?)=(?!=)\\s*([^;]+);`, 'du').exec(line);
  const [whole, vector, field, operator] = match ?? [];
  const [valueFrom, valueTo] = match?.indices?.[4] ?? [];
  if (!match || !whole || valueFrom === undefined || valueTo === undefined) return undefined;
  const value = source.slice(lineStart + valueFrom, lineStart + valueTo);
  const operand = /^-?[\p{L}\d_.]+$/u.test(value) ? value : `(${value})`;
  const changed = operator ? `${vector}.${field} ${operator} ${operand}` : value;
  const parts = field === 'x' ? `${changed}, ${vector}.y` : `${vector}.x, ${changed}`;
  const from = lineStart + match.index;
  return [{ from, to: from + whole.length, insert: `${vector} = new Vector(${parts});` }];
}

function findQuotedName({ source, lineStart, line }: Evidence): Explanation | undefined {
  const found = new RegExp(`(['"])this\\.${PATH}\\1`, 'u').exec(source.slice(lineStart, lineStart + line.length));
  if (!found) return undefined;
  const [expression, from] = [found[0], lineStart + found.index];
  return {
    code: 'needs-no-quotes',
    values: { expression },
    edits: [{ from, to: from + expression.length, insert: expression.slice(1, -1) }],
  };
}
