import { compile } from '../runner/compile/compile.ts';
import { Syntax } from '../runner/compile/syntax.ts';
import { nameOf } from '../runner/compile/tree.ts';
import type { Fault } from '../runner/fault.ts';
import type { Program, SourceFiles } from '../runner/program.ts';
import type { CheckResult } from '../runner/protocol.ts';
import { causeOf } from '../runner/record/cause.ts';
import { Recording } from '../runner/record/recording.ts';
import type { Site } from '../runner/record/site.ts';
import { nearestName } from './nearest-name.ts';
import { findSlips } from './slips.ts';
import type { Trials } from './trials.ts';
import { firstFailure } from './verdict.ts';

/** What a recorded run of one case showed. */
export interface Testimony {
  program: Program;
  syntaxes: Syntax[];
  recording: Recording;
  /** What stopped it, blamed on where the bad value was made. */
  cause: Fault | undefined;
  isCutShort: boolean;
  oddities: Fault[];
  advice: Fault[];
}

/** Expressions. By then a long check has been through all the code that it is going to. */
const ENOUGH = 100_000;
const LAST_STEPS = 3;

const parsed = new Map<string, Syntax>();

function syntaxOf(file: string, source: string): Syntax {
  const known = parsed.get(`${file} ${source}`) ?? new Syntax(file, source);
  parsed.set(`${file} ${source}`, known);
  return known;
}

/**
 * Records the check that gave `failure`, or else the tank. Nothing, if the files do not compile.
 * A long check is cut short, but not before `least` expressions.
 */
export function witness(
  files: SourceFiles,
  failure: CheckResult | undefined,
  trials: Trials,
  least = 0,
): Testimony | undefined {
  const { program } = compile(files, findSlips);
  if (!program) return undefined;
  const syntaxes = Object.entries(files).map(([file, source]) => syntaxOf(file, source));
  const recording = new Recording(program, syntaxes);
  const hasSeenEnough = (): boolean => recording.count > least + ENOUGH;
  const fault = failure
    ? firstFailure(trials.check(recording.program, { only: failure.id, hasSeenEnough }))?.fault
    : trials.replay(recording.program, (left) => {
        recording.isOn = recording.count < ENOUGH || left < LAST_STEPS;
      });
  const isCutShort = fault?.code === 'abandoned';
  const cause = fault && !isCutShort ? causeOf(fault, recording) : undefined;
  const oddities = [...recording.oddities].flatMap(([site, oddity]) => sift(oddity, site, program, syntaxes) ?? []);
  return { program, syntaxes, recording, cause, isCutShort, oddities, advice: trials.advice() };
}

/** JavaScript lets an attribute come into being at any time, so only the whole program shows whether that was meant. */
function sift(oddity: Fault, site: Site, program: Program, syntaxes: Syntax[]): Fault | undefined {
  const { name = '', known = '' } = oddity.values;
  const files = Object.values(program);
  if (oddity.code === 'lacks-member') {
    const isTested =
      site.isCondition || (site.parent && 'operator' in site.parent && /^(?:[=!]=|\?\?)/.test(site.parent.operator));
    return isTested && files.some(({ members }) => members.includes(name)) && !oddity.values.isOnItems
      ? undefined
      : oddity;
  }
  if (oddity.code !== 'attribute-written') return oddity;
  const isRead = syntaxes.some((syntax) =>
    syntax.nodes.some((node) => {
      const parent = node.type === 'MemberExpression' && nameOf(node.property) === name && syntax.parentOf(node);
      return parent && !(parent.type === 'AssignmentExpression' && parent.left === node);
    }),
  );
  const isDeclared = files.some(({ classes }) =>
    classes.some(({ attributes }) => attributes.some((one) => one.name === name)),
  );
  // The library's own attributes come before any that a slip has added.
  const isNew = known.split(' ').indexOf(name) === Number(oddity.values.ownCount) - 1;
  const right = isRead || isDeclared || !isNew ? undefined : nearestName(name, known.split(' '));
  return right ? { ...oddity, code: 'misspelt-attribute', values: { ...oddity.values, right } } : undefined;
}
