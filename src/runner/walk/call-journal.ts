import type { AnyNode } from 'acorn';
import { isFunction, type Syntax } from '../compile/syntax.ts';
import { lineOf, nameOf } from '../compile/tree.ts';
import { isP5File } from '../program.ts';
import type { Call, CallFollower, Peek } from '../record/recording.ts';
import type { Site } from '../record/site.ts';
import { happeningOf, isStep, libraryCallIn } from './happenings.ts';
import { isPen, storedIn } from './heap.ts';
import type { Journal } from './journal.ts';
import { searchFor } from './method-search.ts';
import { isAt } from './opened-calls.ts';
import { headingOf, partsAmong } from './parts.ts';
import type { MethodSearch, Named, ShownCall, Span, Step } from './walk.ts';

const MOST_CALLS = 8;
const MOST_VARIABLES = 30;

/** One step, before its values are made into plain data. */
export interface Happening {
  kind: string;
  node: AnyNode;
  words?: Record<string, string>;
  result?: { name: string; value: unknown };
  before?: { value: unknown };
  skipped?: AnyNode | null | undefined;
  search?: MethodSearch | undefined;
  /** A variable that this step makes, and that the code cannot be asked about yet. */
  declares?: boolean;
}

interface Loop {
  node: AnyNode;
  id: number;
  round: number;
}

function tried(read: () => unknown): { value: unknown } | undefined {
  try {
    return { value: read() };
  } catch {
    // The variable, or `this`, has no value yet.
    return undefined;
  }
}

/** Follows one call of the student's code, and tells the journal of each step in it. */
export class CallJournal implements CallFollower {
  readonly caller: CallJournal | undefined;
  readonly isWanted: boolean;
  /** The first of the calls that led here, within the walk. */
  readonly outermost: CallJournal;
  readonly syntax: Syntax;
  /** The journal's count when the call began. */
  readonly began: number;
  /** The values of the expressions in the statement that is running. */
  readonly values = new Map<AnyNode, unknown>();
  /** The calls in this one that have been followed, and those that led to handed-out code and were not. */
  readonly entered = new Set<AnyNode>();
  readonly passedOver = new Set<AnyNode>();
  /** What the target of the assignment in hand held before. */
  overwritten: unknown;
  private readonly journal: Journal;
  private readonly call: Call;
  private readonly id: number;
  private readonly readSelf: () => unknown;
  private readonly libraryDepth: number;
  private readonly libraryCalls: string[];
  private readonly loops: Loop[] = [];
  /** A function that `forEach` and its like call again and again is a loop too. */
  private callback: Loop | undefined;
  private peek: Peek = {};
  private at: AnyNode;
  private hasReturned = false;

  constructor(journal: Journal, call: Call, self: () => unknown) {
    this.journal = journal;
    this.call = call;
    this.readSelf = self;
    this.caller = call.caller?.follower as CallJournal | undefined;
    this.syntax = call.site.syntax;
    this.at = call.site.node;
    this.id = journal.newId();
    this.began = journal.count;
    const { calledBy } = call;
    const isPassedOver =
      (this.isScenery || this.isHandedOutVector) && !journal.plan.opened.some((one) => isAt(calledBy, one));
    this.isWanted = !isPassedOver && (Boolean(this.caller?.isWanted) || (journal.plan.wants?.(this.self) ?? true));
    if (calledBy) this.caller?.[isPassedOver ? 'passedOver' : 'entered'].add(calledBy.node);
    this.outermost = this.caller?.isWanted ? this.caller.outermost : this;
    this.libraryDepth = journal.libraryCalls.length;
    this.libraryCalls = journal.libraryCalls.slice(this.caller?.libraryDepth ?? 0);
  }

  get file(): string {
    return this.syntax.file;
  }

  get self(): unknown {
    if (this.syntax.classAround(this.call.site.node)) return tried(this.readSelf)?.value;
    // A sketch may make its objects with plain functions.
    const self = isP5File(this.file) ? tried(this.readSelf)?.value : undefined;
    return self === globalThis || isPen(self) ? undefined : self;
  }

  /** A locked file's classes are there to be learnt from. The rest of it only draws and runs the scene. */
  private get isScenery(): boolean {
    return this.journal.plan.scenery.includes(this.file) && !this.syntax.classAround(this.call.site.node);
  }

  /** In modules 1 to 3, `Vector` is one of the files. What the student has not written of it counts as library. */
  private get isHandedOutVector(): boolean {
    const { node } = this.call.site;
    const lines = (): number[] =>
      Array.from({ length: (node.loc?.end.line ?? 0) - lineOf(node) + 1 }, (_, at) => lineOf(node) + at);
    return (
      this.syntax.classAround(node) === 'Vector' && !lines().some((line) => this.journal.plan.isOwn(this.file, line))
    );
  }

  get isDrawing(): boolean {
    return isP5File(this.file) || this.chain().some((one) => one.variables().some(([, value]) => isPen(value)));
  }

  get name(): string {
    const { node, parent } = this.call.site;
    if (!isFunction(node)) return 'key' in node ? `${this.syntax.classAround(node)}.${nameOf(node.key)}` : this.file;
    const [name, owner] = [this.syntax.nameOfFunction(node), this.syntax.classAround(node)];
    if (parent?.type === 'MethodDefinition' && parent.kind === 'constructor') return `new ${name}`;
    return parent && 'computed' in parent && owner ? `${owner}.${name}` : name || this.syntax.quote(node);
  }

  enter(peek: Peek): void {
    const { caller, syntax } = this;
    const { node, parent } = this.call.site;
    this.peek = peek;
    if (!isFunction(node) || !this.isWanted) return;
    const from = this.call.caller?.open.at(-1)?.node;
    if (caller && from && from === parent) {
      const { id = this.id, round = 0 } = caller.callback?.node === from ? caller.callback : {};
      caller.callback = { node: from, id, round: round + 1 };
    }
    const isMethod = parent?.type === 'MethodDefinition' && parent.kind === 'method';
    const search = (): MethodSearch | undefined =>
      isMethod ? searchFor(this.self, syntax.nameOfFunction(node), syntax.classAround(node)) : undefined;
    const words = (): Record<string, string> => ({ name: this.name });
    if (caller && from && this.call.calledBy) {
      this.journal.add(caller, caller.syntax.placeOf(from).line, () => ({
        kind: from.type === 'NewExpression' ? 'new' : 'call',
        node: from,
        words: { ...words(), code: caller.syntax.quote(from) },
        search: search(),
      }));
    }
    const heading = (parent && 'key' in parent ? parent.key : node.id) ?? node.params[0] ?? node;
    this.tell(heading, () => ({ kind: 'enter', node: heading, words: words(), search: search() }));
  }

  see(peek: Peek): void {
    this.peek = peek;
    this.values.clear();
    this.callback = undefined;
  }

  value({ node, parent }: Site, value: unknown): void {
    this.values.set(node, value);
    if (this.callback?.node === node) this.callback = undefined;
    if (!this.isWanted || !parent) return;
    if (parent.type === 'AssignmentExpression' && parent.right === node) this.overwritten = this.read(parent.left);
    const home = this.call.site.node;
    if (parent.type === 'ReturnStatement' || parent === home) this.hasReturned = true;
    if (isStep(node, parent, value, this)) this.tell(node, () => happeningOf(node, parent, value, this));
  }

  round({ node }: Site, peek: Peek): void {
    this.see(peek);
    const at = this.loops.findIndex((loop) => loop.node === node);
    const { id = this.journal.newId(), round = 0 } = this.loops[at] ?? {};
    this.loops.splice(at < 0 ? this.loops.length : at, Infinity, { node, id, round: round + 1 });
    const item = 'left' in node && node.left.type === 'VariableDeclaration' ? node.left.declarations[0]?.id : undefined;
    const name = item?.type === 'Identifier' ? item.name : undefined;
    const heading = headingOf(node);
    this.tell(node, () => ({
      kind: name ? 'round-with' : 'round',
      node: heading,
      words: { round: String(round + 1) },
      ...(name && { result: { name, value: this.read(item as AnyNode) } }),
    }));
  }

  endLoop({ node }: Site, peek: Peek): void {
    const at = this.loops.findIndex((loop) => loop.node === node);
    const [ended] = at < 0 ? [] : this.loops.splice(at);
    this.see(peek);
    // Other loops end at their test, which has had its own step.
    if (!('right' in node)) return;
    const rounds = String(ended?.round ?? 0);
    this.tell(node, () => ({ kind: ended ? 'loop-end' : 'no-rounds', node: headingOf(node), words: { rounds } }));
  }

  jump({ node }: Site): void {
    this.values.clear();
    this.hasReturned = node.type === 'ReturnStatement';
    const kind = { BreakStatement: 'break', ContinueStatement: 'continue' }[node.type as string] ?? 'return-nothing';
    this.tell(node, () => ({ kind, node, words: { name: this.name } }));
  }

  leave(): void {
    const { node } = this.call.site;
    if (this.hasReturned || !isFunction(node) || node.body.type !== 'BlockStatement') return;
    const { end } = node.body.loc ?? {};
    if (!end) return;
    this.values.clear();
    const brace = { ...node.body, loc: { start: { line: end.line, column: end.column - 1 }, end } } as AnyNode;
    this.tell(brace, () => ({ kind: 'end', node: brace, words: { name: this.name } }));
  }

  /** The step at which the program stopped in this call. */
  stop(): Happening {
    return { kind: 'stopped', node: this.call.open.at(-1)?.node ?? this.at };
  }

  /** What a variable or an attribute holds now. */
  read(target: AnyNode): unknown {
    if (target.type === 'Identifier') return tried(this.peek[target.name] ?? (() => undefined))?.value;
    if (target.type !== 'MemberExpression') return undefined;
    const key = target.computed ? this.values.get(target.property) : nameOf(target.property);
    return typeof key === 'object' ? undefined : storedIn(this.values.get(target.object), String(key));
  }

  variables(): [string, unknown][] {
    const self = this.self;
    const named = Object.entries(this.peek).flatMap(([name, read]): [string, unknown][] => {
      const found = tried(read);
      return found && typeof found.value !== 'function' ? [[name, found.value]] : [];
    });
    return [...(self ? [['this', self] as [string, unknown]] : []), ...named.slice(0, MOST_VARIABLES)];
  }

  textOf(value: unknown): string {
    return this.journal.heap.valueOf(value).text;
  }

  stepOf({ kind, node, words = {}, result, before, skipped, search, declares }: Happening): Omit<Step, 'chapter'> {
    const { heap } = this.journal;
    const named = ([name, value]: [string, unknown]): Named => ({ name, value: heap.valueOf(value) });
    const chain = this.chain();
    const variables = chain.map((one) => one.variables());
    if (declares && result) {
      const others = variables.pop()?.filter(([name]) => name !== result.name) ?? [];
      variables.push([...others, [result.name, result.value]]);
    }
    const parts = partsAmong(this.values, this.syntax);
    const roots = [...[...variables.toReversed().flat(), ...parts].map(([, value]) => value), result?.value];
    const calls = chain.flatMap((one, at): ShownCall[] => [
      ...one.libraryCalls.map((name) => ({ name, variables: [] })),
      {
        id: one.id,
        name: one.name,
        place: one.syntax.placeOf(one === this ? node : (one.call.open.at(-1)?.node ?? one.at)),
        variables: variables[at]?.map(named) ?? [],
      },
    ]);
    const loops = chain
      .filter(({ isWanted }) => isWanted)
      .flatMap((one) =>
        [...one.loops, ...(one.callback && one !== this ? [one.callback] : [])].map((loop) => ({
          ...loop,
          file: one.file,
        })),
      );
    return {
      kind,
      words,
      search,
      library: libraryCallIn(node, this),
      span: this.spanOf(node),
      skipped: skipped ? this.spanOf(skipped) : undefined,
      result: result && named([result.name, result.value]),
      before: before && heap.valueOf(before.value),
      calls: calls.slice(-2 * MOST_CALLS),
      parts: parts.map(named),
      things: heap.snapshot(roots, this.syntax.text(this.call.site.node)),
      loops: loops
        .slice(-MOST_CALLS)
        .map(({ id, round, file, node: loop }) => ({ id, round, file, line: lineOf(loop) })),
    };
  }

  private tell(node: AnyNode, describe: () => Happening): void {
    this.at = node;
    if (this.isWanted) this.journal.add(this, this.syntax.placeOf(node).line, describe);
  }

  private chain(): CallJournal[] {
    const chain: CallJournal[] = [];
    for (let one: CallJournal | undefined = this; one && chain.length < MOST_CALLS; one = one.caller)
      chain.unshift(one);
    return chain;
  }

  spanOf(node: AnyNode): Span {
    return { ...this.syntax.placeOf(node), ...this.syntax.span(node) };
  }
}
