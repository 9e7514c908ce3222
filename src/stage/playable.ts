import type { ReadonlySignal, Signal } from '@preact/signals';
import type { Frame } from '../runner/protocol.ts';
import type { PlayerState } from './player.ts';

/** What the transport needs of whatever it drives. */
export interface Playable {
  readonly state: ReadonlySignal<PlayerState>;
  readonly frame: ReadonlySignal<Pick<Frame, 'step' | 'order'> | undefined>;
  readonly history: { first: { step: number } | undefined; last: { step: number } | undefined };
  readonly hasProgram: boolean;
  play(): void;
  pause(): void;
  restart(): void;
  stepBy(steps: 1 | -1): void;
  rewindTo(step: number): void;
}

/** What the inspector and its overlay need of whatever they look into. */
export interface Inspectable {
  readonly state: ReadonlySignal<PlayerState>;
  readonly frame: ReadonlySignal<Frame | undefined>;
  readonly history: { at(step: number): Frame | undefined };
  readonly selectedFish: Signal<number | undefined>;
  readonly pointedAt: Signal<{ owner: string; method: string } | undefined>;
}
