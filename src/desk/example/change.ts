import type { Program } from '../../runner/program.ts';
import type { SliderSettings } from '../../runner/protocol.ts';
import type { ExampleData } from '../exercise-data.ts';
import { Checker } from '../results/checker.ts';

/** The change that a worked example asks for. There is no Check: each Run looks for it. */
export class Change {
  readonly done: string;
  private readonly checker: Checker;

  constructor({ owner, files, change: { checks, done } }: ExampleData, subject: () => object) {
    this.done = done;
    this.checker = new Checker({ id: owner, checks, words: {}, checkLabels: { made: '' } }, subject, files);
  }

  look(program: Program, sliders: SliderSettings): void {
    void this.checker.check({ program, sliders });
  }

  /** What was seen in the code that stands in the editor now. Once it has been made, other changes are just play. */
  get outcome(): 'made' | 'not-made' | undefined {
    const { latest, isOutOfDate, isBusy } = this.checker;
    if (isOutOfDate.value || isBusy.value) return undefined;
    if (latest.value?.passed) return 'made';
    return this.checker.hasEverPassed ? undefined : 'not-made';
  }
}
