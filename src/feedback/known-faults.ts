import { PEN_CONSTANTS, PEN_METHODS } from '../runner/pen-calls.ts';
import { importedFile } from '../runner/program.ts';
import { findWipedAttribute } from './attributes.ts';
import { findMisspeltField, LIBRARY_EXPORTS } from './names.ts';
import { nearestName } from './nearest-name.ts';
import { capture, type Edit, type Evidence, type Explanation, NAME, replaceOnLine, whole } from './problem.ts';

/** p5 functions that are not about drawing, and what does their job here. */
const OUTSIDE_THE_PEN = new Map([
  ['createVector', 'new Vector(x, y)'],
  ['random', "random(min, max) from 'schooling'"],
  ['radians', "radians(angle) from 'schooling'"],
  ['degrees', "degrees(angle) from 'schooling'"],
  ['mouseX', "pointer() from 'schooling'"],
  ['mouseY', "pointer() from 'schooling'"],
  ['createSlider', "slider(label, min, max, start) from 'schooling'"],
  ['color', "p.fill('orange')"],
  ['dist', 'a.distanceTo(b)'],
  ['frameCount', 'aquarium.steps'],
  ['curveVertex', 'p.splineVertex(x, y)'],
]);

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
    case 'not-finite':
      return findUncalledMethod(evidence) ?? findMisspeltField(evidence) ?? findWipedAttribute(evidence);
    case 'pen-lacks':
      return explainPenName(name, evidence);
    case 'no-such-file':
      return explainFileName(name, evidence);
    case 'no-such-export': {
      const exported = evidence.program?.[importedFile(values.from ?? '')]?.exports ?? LIBRARY_EXPORTS;
      return respell(name, exported, evidence);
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

function explainUncalled(method: string, evidence: Evidence): Explanation {
  const edits = onlyOne(replaceOnLine(evidence, `(?<=\\.)${whole(method)}(?!\\s*\\()`, `${method}()`));
  return { code: 'method-not-called', values: { method }, edits };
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
  const elsewhere = OUTSIDE_THE_PEN.get(name) ?? (Object.hasOwn(Math, name) ? `Math.${name}` : undefined);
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
