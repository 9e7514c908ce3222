import { type Signal, signal } from '@preact/signals';
import type { Frame } from '../../runner/protocol.ts';
import { fishIn, traceOf } from '../../runner/trace.ts';
import { roundScale } from '../kit/geometry.ts';
import type { Inspectable } from '../playable.ts';
import { isDrawable, returnedBy } from './steering.ts';

/** How the arrows over a tank are drawn. The overlay and the inspector's panel share it. */
export interface ArrowSettings {
  /** Also the sum and the limits, and not only the rules. */
  showsAll: Signal<boolean>;
  /** The reader's own magnification, on top of the fitted one. */
  zoom: Signal<number>;
  fitted?: { id: number; scale: number } | undefined;
}

/** The share of the tank's height that a rule's usual arrow is given. */
const USUAL_LENGTH = 0.14;
const FISH_TO_ASK = 60;

const settings = new WeakMap<Inspectable, ArrowSettings>();

export function arrowSettingsOf(player: Inspectable): ArrowSettings {
  const known = settings.get(player) ?? { showsAll: signal(false), zoom: signal(1) };
  settings.set(player, known);
  return known;
}

/** Fitted once for each fish that is chosen, to what the school's rules return, so that an arrow's length can be trusted. */
export function steadyScale(player: Inspectable, frame: Frame, id: number): number {
  const own = arrowSettingsOf(player);
  if (own.fitted?.id !== id || frame.step === 0) {
    const ids = [
      id,
      ...fishIn(frame)
        .slice(0, FISH_TO_ASK)
        .map((fish) => fish.id),
    ];
    const lengths = ids.flatMap((one) => {
      const trace = traceOf(frame, one);
      const terms = trace ? returnedBy(trace).filter((call) => call.isTerm && isDrawable(call)) : [];
      return terms.length > 0 ? Math.max(...terms.map(({ vector }) => vector.length())) : [];
    });
    const usual = lengths.sort((a, b) => a - b)[lengths.length >> 1];
    own.fitted = usual ? { id, scale: roundScale((1.5 * USUAL_LENGTH * frame.height) / usual) } : undefined;
  }
  return Number(((own.fitted?.scale ?? 1) * own.zoom.value).toPrecision(3));
}
