import type { AnyNode, Node } from 'acorn';
import { diffArrays } from 'diff';
import type { Variable } from 'eslint-scope';
import type { MendCode } from '#text/mends.ts';
import { type AnyFunction, isFunction, remembered, type Syntax } from '../../runner/compile/syntax.ts';
import { lineOf } from '../../runner/compile/tree.ts';
import type { Fault, Place } from '../../runner/fault.ts';
import type { Recording } from '../../runner/record/recording.ts';
import { type Kind, kindOf } from '../../runner/record/values.ts';
import type { Edit } from '../problem.ts';

/** One small change with a name. `code` has the sentence that names the slip. */
export interface Mend {
  code: MendCode;
  values: Record<string, string>;
  place: Place;
  node: AnyNode;
  edits: Edit[];
  /** Lower is likelier: about 1 for the commonest slips, and 5 for a last resort. */
  cost: number;
  /** Mends of one family are also tried together, for the same slip in several places. */
  family?: string | undefined;
}

/** Offers the mends of one kind that can be made at a node. */
export type Rewrite = (node: AnyNode, draft: Draft) => Iterable<Mend>;

const BINDS_TIGHTLY = /^(?:Identifier|Literal|(?:This|Member|Call|New|Array)Expression)$/;

/** With more, the files have next to nothing in common, and to compare them is slow. */
const MOST_EDITS = 600;

const trimmedLines = (source: string): string[] => source.split('\n').map((line) => line.trim());

/** The numbers of the lines in `source` that `other` does not have. */
export function linesNotIn(source: string, other = ''): Set<number> {
  const lines = trimmedLines(source);
  const parts = diffArrays(trimmedLines(other), lines, { maxEditLength: MOST_EDITS }) ?? [];
  const isKept = parts.filter(({ removed }) => !removed).flatMap(({ value, added }) => value.map(() => !added));
  return new Set(lines.flatMap((_, index) => (isKept[index] ? [] : index + 1)));
}

/** One file of an answer, with what a recorded run saw in it. */
export class Draft {
  readonly syntax: Syntax;
  readonly recording: Recording;
  /** The same file in the exercise's solution. */
  readonly model: Draft | undefined;
  /** Lines that are not in the starter. */
  readonly ownLines: Set<number>;
  /** Lines of the starter that the solution changes or removes. */
  readonly staleLines: Set<number>;
  private readonly twins = new WeakMap<Node, AnyNode>();

  constructor(syntax: Syntax, recording: Recording, starter: string | undefined, model?: Draft) {
    this.syntax = syntax;
    this.recording = recording;
    this.model = model;
    this.ownLines = linesNotIn(syntax.source, starter);
    const unlikeModel = model ? linesNotIn(syntax.source, model.syntax.source) : [];
    this.staleLines = new Set([...unlikeModel].filter((line) => !this.ownLines.has(line)));
  }

  isOwn(node: AnyNode): boolean {
    return this.ownLines.has(this.syntax.placeOf(node).line) || this.ownLines.has(lineOf(node));
  }

  text(node: Node): string {
    return this.syntax.text(node);
  }

  /** Its text, in brackets if it could otherwise come apart. */
  whole(node: AnyNode): string {
    return BINDS_TIGHTLY.test(node.type) ? this.text(node) : `(${this.text(node)})`;
  }

  valueOf(node: Node): unknown {
    return this.recording.siteOf(node)?.value;
  }

  /** Absent if the run never gave it a value. */
  kindOf(node: Node): Kind | undefined {
    return this.recording.siteOf(node)?.kind;
  }

  isExpression(node: Node): boolean {
    return (
      this.recording.siteOf(node) !== undefined &&
      /Expression$|^Identifier$|Literal$/.test(node.type) &&
      !('params' in node)
    );
  }

  valueOfVariable(variable: Variable): unknown {
    const read = variable.references.map(({ identifier }) => this.valueOf(identifier as unknown as Node));
    return read.find((value) => value !== undefined) ?? this.recording.origins.variables.get(variable)?.value;
  }

  kindOfVariable(variable: Variable): Kind | undefined {
    const value = this.valueOfVariable(variable);
    return value === undefined ? undefined : kindOf(value);
  }

  /** The named function that a node is in, or else the whole file. */
  homeOf(node: Node): AnyNode {
    const named = this.syntax.above(node).find((one) => isFunction(one) && this.syntax.nameOfFunction(one));
    return named ?? this.syntax.script.tree;
  }

  /** Where the solution does the job of the function that `node` is in. */
  modelOf(node: Node): AnyNode | undefined {
    const [home, { model }] = [this.homeOf(node), this];
    if (!model) return undefined;
    const nameIn = ({ syntax }: Draft, one: AnyFunction): string =>
      `${syntax.classAround(one)}.${syntax.nameOfFunction(one)}`;
    return remembered(this.twins, home, () => {
      const twin =
        isFunction(home) &&
        model.syntax.nodes.find((one) => isFunction(one) && nameIn(model, one) === nameIn(this, home));
      return twin || model.syntax.script.tree;
    });
  }

  /** The object that a node's method last ran on. */
  selfAt(node: Node): unknown {
    const owner = this.syntax.above(node).find(({ type }) => type === 'ClassBody');
    const uses = owner ? this.syntax.inside(owner).filter(({ type }) => type === 'ThisExpression') : [];
    return uses.map((use) => this.valueOf(use)).find(Boolean);
  }

  fault(code: string, node: AnyNode, values: Record<string, string> = {}): Fault {
    return { code, values, place: this.syntax.placeOf(node) };
  }

  put(node: Node, insert: string): Edit {
    return { ...this.syntax.span(node), insert };
  }

  mend(
    code: MendCode,
    node: AnyNode,
    edits: Edit[],
    cost: number,
    more: Record<string, string> = {},
    family?: string,
  ): Mend {
    const values = { expression: this.syntax.quote(node), ...more };
    return { code, node, edits, cost, family, values, place: this.syntax.placeOf(node) };
  }

  /** A mend that puts other code in a node's place. */
  swap(
    code: MendCode,
    node: AnyNode,
    insert: string,
    cost: number,
    more?: Record<string, string>,
    family?: string,
  ): Mend {
    return this.mend(code, node, [this.put(node, insert)], cost, more, family);
  }
}

/** `a.name(…)`, taken apart. */
export function methodCall(
  node: AnyNode | undefined,
): { on: AnyNode; name: string; label: Node; given: AnyNode[] } | undefined {
  if (node?.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined;
  const { object, property, computed } = node.callee;
  return !computed && property.type === 'Identifier'
    ? { on: object, name: property.name, label: property, given: node.arguments }
    : undefined;
}
