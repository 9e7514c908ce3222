import { compile } from '../runner/compile/compile.ts';
import { lineAt, maskText } from '../runner/compile/mask.ts';
import type { Fault } from '../runner/fault.ts';
import type { SourceFiles } from '../runner/program.ts';
import { applyEdits, type Change, type Edit, linesTouched, type Problem } from './problem.ts';
import type { Testimony } from './witness.ts';

/** Records the same case again, with other files. */
export type Retry = (files: SourceFiles) => Testimony | undefined;

export const changed = (files: SourceFiles, { file, source, edits }: Change): SourceFiles => ({
  ...files,
  [file]: applyEdits(source, edits),
});

/** Keeps a problem's repair only if, once it is made, the fault is gone and nothing else is wrong on those lines. */
export function withTriedRepair(problem: Problem, files: SourceFiles, retry: Retry): Problem {
  const { repair, place } = problem;
  if (!repair || !place) return problem;
  const repaired = changed(files, repair);
  const lines = linesTouched(repair, place);
  const isThere = (fault: Fault | undefined): boolean =>
    fault?.place?.file === repair.file && lines.includes(fault.place.line);
  const { fault } = compile(repaired);
  const { cause, oddities = [], advice = [] } = (!fault && retry(repaired)) || {};
  // A file with two slips of syntax is better for losing the first.
  const isBetter = fault
    ? !compile(files).program && !isThere(fault) && (fault.place?.file !== repair.file || fault.place.line > place.line)
    : ![cause, ...oddities, ...advice].some(isThere);
  return isBetter ? problem : { ...problem, repair: undefined };
}

const SIGNS = [',', ')', '(', ';', '=', '.', '*', ':', '{', '()'];
const TOKEN = /[\p{L}\d_$.]+|=>|[=!<>]=+|&&|\|\||\S/gu;

/** For a line that does not parse and fits no known slip: the one sign to add or take away, if only one helps. */
export function findStraySign(
  problem: Problem,
  files: SourceFiles,
  isRight: (files: SourceFiles) => boolean,
): Problem | undefined {
  const { file = '', line = 1 } = problem.place ?? {};
  const source = files[file] ?? '';
  const masked = maskText(source);
  const near = [...masked.matchAll(TOKEN)].filter(
    ({ index }) => Math.abs(lineAt(masked.slice(0, index), index) - line + 0.5) < 1,
  );
  const options = near.slice(-40).flatMap(({ 0: token, index }) => {
    const end = index + token.length;
    const added = SIGNS.map((sign): [string, Edit] => [
      sign,
      { from: end, to: end, insert: /[=*{]/.test(sign) ? ` ${sign}` : sign },
    ]);
    return /^[\p{L}\d]/u.test(token)
      ? added
      : [...added, [token, { from: index, to: end, insert: '' }] as [string, Edit]];
  });
  const parsing = options
    .map(([sign, edit]) => ({ sign, edit, repair: { file, source, edits: [edit] } }))
    .filter(({ repair }) => compile(changed(files, repair)).program);
  const isOneSign = new Set(parsing.map(({ sign }) => sign)).size === 1;
  const found = parsing.slice(0, 12).find(({ repair }) => isRight(changed(files, repair)));
  const best = found ?? (isOneSign ? parsing[0] : undefined);
  if (!best) return undefined;
  const { sign, edit, repair } = best;
  const lead = source.slice(0, edit.from).split('\n').at(-1)?.trim().slice(-24) ?? '';
  const place = { file, line: lineAt(source, edit.from) };
  return {
    ...problem,
    code: edit.insert ? 'missing-sign' : 'stray-sign',
    values: { sign, lead },
    place,
    repair: found || parsing.length === 1 ? repair : undefined,
  };
}
