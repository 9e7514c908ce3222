import { kernelText } from '#text/kernel.ts';
import { fill } from '../i18n/template.ts';
import { type Aquarium, Fish } from '../library/index.ts';

/** An aquarium holds something that the kernel would otherwise have to ignore. */
export class NotCoveredError extends Error {
  readonly setting: string;

  constructor(setting: string) {
    super(fill(kernelText.notCovered, { setting }));
    this.name = 'NotCoveredError';
    this.setting = setting;
  }
}

export function refuseUncovered({ obstacles, food, flocks }: Aquarium): void {
  if (obstacles.length > 0) throw new NotCoveredError('obstacles');
  if (food.length > 0) throw new NotCoveredError('food');
  // A subclass may have rules of its own, and the kernel cannot run them.
  if (flocks.some((flock) => flock.fish.some((fish) => fish.constructor !== Fish)))
    throw new NotCoveredError('species');
}
