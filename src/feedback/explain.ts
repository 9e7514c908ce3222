import { type ProblemCode, problemText } from '#text/problems.ts';
import { maskText } from '../runner/compile/mask.ts';
import { IMPORT_PREFIX } from '../runner/compile/modules.ts';
import type { Fault } from '../runner/fault.ts';
import type { Program, SourceFiles } from '../runner/program.ts';
import { explainKnownFault } from './known-faults.ts';
import { explainLackingMember } from './members.ts';
import { explainUnknownName } from './names.ts';
import type { Evidence, Explainer, Problem } from './problem.ts';
import { explainSyntaxError } from './syntax-errors.ts';
import { explainTypeError } from './type-errors.ts';

const EXPLAINERS: Record<string, Explainer> = {
  syntax: explainSyntaxError,
  'unknown-name': (evidence) => explainUnknownName(evidence.fault.values.name ?? '', evidence),
  'lacks-member': explainLackingMember,
  'type-error': explainTypeError,
};

/** Finds the plain words for a fault, the line that really caused it, and a repair to try. */
export function explain(fault: Fault, files: SourceFiles, program?: Program): Problem {
  // The fault comes from the worker, so neither its code nor its file can be taken on trust.
  const code = Object.hasOwn(problemText, fault.code) ? (fault.code as ProblemCode) : 'runtime';
  const place = fault.place && Object.hasOwn(files, fault.place.file) ? fault.place : undefined;
  const source = (place && files[place.file]) ?? '';
  const masked = maskText(source);
  const lines = masked.split('\n');
  const index = Math.min(lines.length, place?.line ?? 1) - 1;
  const evidence: Evidence = {
    fault,
    message: (fault.detail ?? '')
      .replace(/\(0\s?, ?(__from[^()]+)\)/g, '$1')
      .replace(IMPORT_PREFIX, '')
      .replace(/ ?__schooling\.\w+\(\(?/g, ''),
    files,
    program,
    source,
    masked,
    line: lines[index] ?? '',
    lineStart: lines.slice(0, index).reduce((length, line) => length + line.length + 1, 0),
  };
  const found = (EXPLAINERS[code] ?? explainKnownFault)(evidence);
  return {
    code: found?.code ?? code,
    values: { ...fault.values, ...found?.values },
    place: place && { file: found?.file ?? place.file, line: found?.line ?? index + 1 },
    detail: evidence.message || undefined,
    repair: place && found?.edits && { file: place.file, source, edits: found.edits },
  };
}
