import type { AnyNode } from 'acorn';
import type { Syntax } from '../compile/syntax.ts';
import type { Fault } from '../fault.ts';
import type { Kind } from './values.ts';

/** Where a value was made. Copying a value, or passing it on, keeps its origin. */
export interface Origin {
  site: Site;
  /** Why it is `undefined` or not a number, if it is. */
  fault?: Fault | undefined;
}

/** An expression or a function in the student's code, and what a recorded run has seen there. */
export class Site {
  readonly node: AnyNode;
  readonly syntax: Syntax;
  readonly parent: AnyNode | undefined;
  readonly madeHere: Origin = { site: this };
  /** The latest. */
  value: unknown;
  origin: Origin = this.madeHere;
  /** Of the latest value that was not `undefined`. */
  kind: Kind | undefined;
  runs = 0;
  timesTrue = 0;

  constructor(node: AnyNode, syntax: Syntax) {
    this.node = node;
    this.syntax = syntax;
    this.parent = syntax.parentOf(node);
  }

  get text(): string {
    return this.syntax.quote(this.node);
  }

  /** Whether its value decides which way the program goes. */
  get isCondition(): boolean {
    const { parent, node } = this;
    if (parent?.type === 'UnaryExpression') return parent.operator === '!';
    if (parent?.type === 'LogicalExpression') return parent.operator !== '??';
    return parent !== undefined && parent.type !== 'SwitchCase' && 'test' in parent && parent.test === node;
  }

  fault(code: string, values: Record<string, string> = {}, at: AnyNode = this.node): Fault {
    return { code, values, place: this.syntax.placeOf(at) };
  }
}
