import { computed, effect, type ReadonlySignal, signal } from '@preact/signals';
import type { Found } from '../../feedback/investigate.ts';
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
  readonly explanations = signal<typeof import('./explanations.tsx') | undefined>(undefined);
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
      const explanations = this.explanations.value;
      if (!inquiry.value || !explanations) return NOTHING;
      return this.isLooking.value ? explanations.atFirstSight(inquiry.value) : (this.settled.value?.found ?? NOTHING);
    });
    const question = computed(
      () => inquiry.value && !isHeld() && subjectOf(inquiry.value) + fingerprint(inquiry.value.advice),
    );
    this.stopWatching = effect(() => {
      const [asked, explanations] = [question.value && inquiry.peek(), this.explanations.value];
      if (asked) this.fetchExplanations();
      if (!asked || !explanations) return this.sandbox.stop();
      let isWanted = true;
      void explanations.findOut(asked, expertsWith(this.sandbox)).then((found) => {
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
    this.fetchExplanations();
  }

  /** If the network fails, the next call tries again. */
  fetchExplanations(): void {
    if (this.explanations.peek()) return;
    import('./explanations.tsx').then(
      (module) => {
        this.explanations.value = module;
      },
      () => undefined,
    );
  }

  close(): void {
    this.stopWatching();
    this.sandbox.close();
  }
}
