import type { AnyNode } from 'acorn';
import { runChecks } from '../../checks/run-checks.ts';
import type { Exercise } from '../../course/exercise.ts';
import { loadChecks } from '../../course/programs.ts';
import { REWRITES } from '../../feedback/mends/candidates.ts';
import { Draft, type Mend } from '../../feedback/mends/draft.ts';
import { cut, statementsIn } from '../../feedback/mends/lines.ts';
import { applyEdits } from '../../feedback/problem.ts';
import { compile, compileOrThrow } from '../../runner/compile/compile.ts';
import { Syntax } from '../../runner/compile/syntax.ts';
import type { SourceFiles } from '../../runner/program.ts';
import { Recording } from '../../runner/record/recording.ts';

/** A solution with one slip put into it. */
export interface Mutant {
  file: string;
  line: number;
  /** The name of the rewrite that made it. */
  rewrite: string;
  files: SourceFiles;
}

/** Dearer rewrites make slips that no one would. */
const DEAREST = 4.6;

/** The mends that put in a piece of the solution, run backwards. */
function* leaveOut(node: AnyNode, draft: Draft): Generator<Mend> {
  if (/Statement$/.test(node.type) && statementsIn(draft.syntax.parentOf(node)).includes(node))
    yield draft.mend('missing-case', node, [cut(node, draft)], 0);
  if (node.type === 'IfStatement') yield draft.swap('needs-a-condition', node.test, 'true', 0);
}

/** Every program that one rewrite makes of the lines that a solution adds to its starter. */
export function mutantsOf({ id, start, solution, text }: Exercise): Mutant[] {
  const syntaxes = Object.entries(solution.files).map(([file, source]) => new Syntax(file, source));
  const recording = new Recording(compileOrThrow(solution.files), syntaxes);
  const { program } = recording;
  const { log } = console;
  // What a solution prints is not part of the report.
  console.log = (): void => {};
  runChecks({ kind: 'check', program, checks: loadChecks(id), sliders: {}, words: text.words }, () => {});
  console.log = log;
  return syntaxes.flatMap((syntax) => {
    const draft = new Draft(syntax, recording, start.files[syntax.file]);
    const mends = syntax.nodes
      .filter((node) => draft.isOwn(node))
      .flatMap((node) => [...REWRITES, leaveOut].flatMap((rewrite) => [...rewrite(node, draft)]))
      .filter(({ cost }) => cost <= DEAREST);
    const bySource = new Map(mends.map((mend) => [applyEdits(syntax.source, mend.edits), mend]));
    bySource.delete(syntax.source);
    return [...bySource]
      .map(([source, { place, code }]) => ({
        file: place.file,
        line: place.line,
        rewrite: code,
        files: { ...solution.files, [syntax.file]: source },
      }))
      .filter(({ files }) => compile(files).program);
  });
}
