import type { AnyNode, Node } from 'acorn';
import type { Syntax } from '../compile/syntax.ts';
import { nameOf } from '../compile/tree.ts';
import type { Fault } from '../fault.ts';
import type { Program } from '../program.ts';
import { compileRecorded, ENTER } from './instrument.ts';
import { findOddity } from './oddities.ts';
import { Origins } from './origins.ts';
import { type Origin, Site } from './site.ts';
import { kindOf } from './values.ts';

/** The variables that the code in hand can reach, by name. One that has no value yet throws. */
export type Peek = Record<string, () => unknown>;

/** Is told all that happens in one call. The stepper's code is compiled to do that. */
export interface CallFollower {
  enter(peek: Peek): void;
  /** A statement, or a part of a loop's heading, begins. */
  see(peek: Peek): void;
  value(site: Site, value: unknown): void;
  round(loop: Site, peek: Peek): void;
  endLoop(loop: Site, peek: Peek): void;
  /** `break`, `continue` or a bare `return`. */
  jump(site: Site): void;
  leave(): void;
}

export interface Follower {
  follow(call: Call, self: () => unknown): CallFollower | undefined;
}

/** One call of a function. A file's top level and an attribute's first value count as calls too. */
export class Call {
  readonly site: Site;
  readonly caller: Call | undefined;
  readonly depth: number;
  /** The expressions that have begun and not ended. After an error, the last is the one that failed. */
  readonly open: Site[] = [];
  /** The origin of what the latest function that this one called gave back. */
  answer: Origin | undefined;
  follower: CallFollower | undefined;
  private readonly recording: Recording;
  private latest: Site | undefined;

  constructor(recording: Recording, site: Site) {
    this.recording = recording;
    this.site = site;
    this.caller = recording.current;
    this.depth = (this.caller?.depth ?? 0) + 1;
  }

  /** The expression that called this function itself, and not by way of the library. */
  get calledBy(): Site | undefined {
    const from = this.caller?.open.at(-1);
    const { node, parent, syntax } = this.site;
    if (!from || !('callee' in from.node) || !('params' in node)) return undefined;
    const { callee } = from.node;
    if (parent?.type === 'MethodDefinition' && parent.kind === 'constructor') {
      if (callee.type === 'Super') return from;
      const made = this.recording.siteOf(callee)?.value;
      const isLibrarys = typeof made === 'function' && made.name === 'Flock' && syntax.classAround(node) !== 'Flock';
      return from.node.type === 'NewExpression' && !isLibrarys ? from : undefined;
    }
    const name = nameOf(callee.type === 'MemberExpression' ? callee.property : callee);
    return name === syntax.nameOfFunction(node) ? from : undefined;
  }

  siteAt(number: number): Site {
    return this.recording.sites[number] as Site;
  }

  begin(number: number): number {
    this.recording.current = this;
    return this.open.push(this.siteAt(number)) - 1;
  }

  end<Value>(depth: number, value: Value): Value {
    const site = this.open[depth] as Site;
    while (this.open.length > depth) this.open.pop();
    this.recording.current = this;
    this.recording.note(site, value, this);
    this.follower?.value(site, value);
    this.latest = site;
    this.answer = undefined;
    return value;
  }

  leave(...result: unknown[]): unknown {
    const { recording, caller } = this;
    this.follower?.leave();
    recording.current = caller;
    recording.lastLeft = this;
    if (caller && recording.isOn && this.calledBy) {
      caller.answer = result.length > 0 ? this.latest?.origin : recording.origins.ofNoReturn(this.site);
    }
    return result[0];
  }
}

/** Watches a program run, expression by expression. What it sees is the same in every browser. */
export class Recording {
  /** The program to run in place of the plain one. */
  readonly program: Program = {};
  readonly sites: Site[] = [];
  readonly origins = new Origins(this);
  /** Things that were legal and can hardly have been meant, in the order that they first happened. */
  readonly oddities = new Map<Site, Fault>();
  /** While it is off, only the calls and the open expressions are followed. */
  isOn = true;
  /** Follows each call that begins while it is set. */
  follower: Follower | undefined;
  count = 0;
  current: Call | undefined;
  lastLeft: Call | undefined;
  latest: Site | undefined;
  private readonly byNode = new Map<Node, Site>();

  constructor(plain: Program, syntaxes: Syntax[], isFollowed = false) {
    for (const syntax of syntaxes) {
      const code = compileRecorded(syntax, (node) => this.add(node, syntax), isFollowed);
      this.program[syntax.file] = { ...(plain[syntax.file] as Program[string]), code };
    }
    Reflect.set(globalThis, ENTER, this.enter.bind(this));
  }

  siteOf(node: Node | null | undefined): Site | undefined {
    return node ? this.byNode.get(node) : undefined;
  }

  note(site: Site, value: unknown, call: Call): void {
    if (!this.isOn) return;
    const kind = kindOf(value);
    this.count++;
    this.latest = site;
    site.runs++;
    if (value) site.timesTrue++;
    if (kind !== 'nothing') site.kind = kind;
    site.value = value;
    site.origin = this.origins.follow(site, kind, call.answer);
    if (this.oddities.has(site)) return;
    const oddity = findOddity(site, kind, this);
    if (oddity) this.oddities.set(site, oddity);
  }

  private enter(number: number, given: ArrayLike<unknown>, self?: () => unknown): Call {
    const call = new Call(this, this.sites[number] as Site);
    this.current = call;
    call.site.runs++;
    if (this.isOn) this.origins.bindParameters(call, given);
    if (self) call.follower = this.follower?.follow(call, self);
    return call;
  }

  private add(node: AnyNode, syntax: Syntax): number {
    const site = new Site(node, syntax);
    this.byNode.set(node, site);
    return this.sites.push(site) - 1;
  }
}
