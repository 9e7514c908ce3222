import { computed, effect, type ReadonlySignal, signal } from '@preact/signals';
import type { Found } from '../../feedback/investigate.ts';
import { atFirstSight, findOut } from '../../feedback/telling.ts';
import type { Inquiry } from '../../runner/protocol.ts';
import { Sandbox } from '../../sandbox/sandbox.ts';
import { fingerprint } from '../../work/fingerprint.ts';
import { expertsWith } from './experts.ts';

const NOTHING: Found = { advice: [] };

/** More advice may come while a tank runs. What has been found stays on show until it is looked into. */
const subjectOf = ({ files, tank, check }: Inquiry): string => fingerprint([files, tank.fault, check?.failure]);

/** What is known of why a program is wrong: first what can be said at once, and then what an investigation finds. */
export class Findings {
  readonly found: ReadonlySignal<Found>;
  readonly isLooking: ReadonlySignal<boolean>;
  private readonly settled = signal<{ subject: string; found: Found } | undefined>(undefined);
  private readonly sandbox = new Sandbox('investigator');
  private readonly stopWatching: () => void;

  /** `isHeld` puts off the investigation, while more evidence is on its way. */
  constructor(inquire: () => Inquiry | undefined, isHeld: () => boolean = () => false) {
    const inquiry = computed(inquire);
    this.isLooking = computed(
      () => inquiry.value !== undefined && this.settled.value?.subject !== subjectOf(inquiry.value),
    );
    this.found = computed(() => {
      if (!inquiry.value) return NOTHING;
      return this.isLooking.value ? atFirstSight(inquiry.value) : (this.settled.value?.found ?? NOTHING);
    });
    const question = computed(
      () => inquiry.value && !isHeld() && subjectOf(inquiry.value) + fingerprint(inquiry.value.advice),
    );
    this.stopWatching = effect(() => {
      const asked = question.value && inquiry.peek();
      if (!asked) return this.sandbox.stop();
      let isWanted = true;
      void findOut(asked, expertsWith(this.sandbox)).then((found) => {
        if (!isWanted) return;
        this.sandbox.stop();
        this.settled.value = { subject: subjectOf(asked), found };
      });
      return () => {
        isWanted = false;
      };
    });
  }

  /** For when a question is likely to come. */
  prepare(): void {
    this.sandbox.prepare();
  }

  close(): void {
    this.stopWatching();
    this.sandbox.close();
  }
}
