import { batch, computed, type ReadonlySignal, signal } from '@preact/signals';
import { firstFailure, passesAll } from '../../feedback/verdict.ts';
import { type Fault, FaultError } from '../../runner/fault.ts';
import type { CheckRequest, CheckResult } from '../../runner/protocol.ts';
import { Sandbox } from '../../sandbox/sandbox.ts';
import { type Checked, checkedSlot, passedSlot } from '../../work/slots.ts';
import { work } from '../../work/work.ts';
import type { ExerciseData, StartFile } from '../exercise-data.ts';
import { isStampOf, stampOf } from '../files/starters.ts';

type Checkable = Pick<ExerciseData, 'id' | 'checks' | 'words' | 'checkLabels'>;

export type Submission = Partial<Pick<CheckRequest, 'program' | 'sliders' | 'answer'>>;

/** Runs one exercise's checks in a sandbox of their own, and saves the result. */
export class Checker {
  readonly isBusy = signal(false);
  /** Whether the latest result is on show. */
  readonly isOpen = signal(true);
  /** Counts the results of this visit, so that each is announced, and a saved one is not. */
  readonly presses = signal(0);
  readonly latest: ReadonlySignal<Checked | undefined>;
  readonly isOutOfDate: ReadonlySignal<boolean>;
  private readonly data: Checkable;
  private readonly subject: () => object;
  private readonly starts: StartFile[];
  private readonly sandbox = new Sandbox();

  /** `subject` gives what is being judged. A result is out of date once that changes. */
  constructor(data: Checkable, subject: () => object, starts: StartFile[] = []) {
    this.starts = starts;
    this.data = data;
    this.subject = subject;
    this.latest = computed(() => work.get(checkedSlot(data.id)));
    this.isOutOfDate = computed(() => !isStampOf(this.latest.value?.of, subject(), starts));
  }

  /** The latest result, unless it has been closed. */
  get shown(): Checked | undefined {
    return this.isOpen.value ? this.latest.value : undefined;
  }

  get hasEverPassed(): boolean {
    return work.get(passedSlot(this.data.id)) === true;
  }

  /** The failure that is on show, if it is about `subject`. */
  failureOf(subject: object): CheckResult | undefined {
    const checked = this.shown;
    return checked && isStampOf(checked.of, subject, this.starts) ? firstFailure(checked.results) : undefined;
  }

  /** Returns the advice that came up while checking. */
  async check({ program = {}, sliders = {}, answer }: Submission): Promise<Fault[]> {
    const { checks, words } = this.data;
    const of = stampOf(this.subject(), this.starts);
    this.isBusy.value = true;
    try {
      const reply = await this.sandbox.ask({ kind: 'check', program, checks, sliders, words, answer });
      if (reply?.kind !== 'checked') return [];
      this.sandbox.close();
      this.record(reply.fault ? [{ id: '', passed: false, fault: reply.fault }] : reply.results, of);
      return reply.advice;
    } catch (error) {
      if (!(error instanceof FaultError)) throw error;
      this.record([{ id: '', passed: false, fault: error.fault }], of);
      return [];
    }
  }

  /** For an attempt that fails before any check can run. */
  reject(reason: Pick<CheckResult, 'fault' | 'message' | 'values'>): void {
    this.record([{ id: '', passed: false, ...reason }], stampOf(this.subject(), this.starts));
  }

  private record(results: CheckResult[], of: string): void {
    const { id, checkLabels } = this.data;
    const passed = passesAll(checkLabels, results);
    batch(() => {
      work.set(checkedSlot(id), { passed, results, of });
      if (passed) work.set(passedSlot(id), true);
      this.isBusy.value = false;
      this.isOpen.value = true;
      this.presses.value++;
    });
  }
}
