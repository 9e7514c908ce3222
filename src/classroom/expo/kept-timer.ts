import * as z from 'zod/mini';

// It lasts as long as the tab, so it is no format.
const KEY = 'schooling:expo-timer';

const timer = z.object({ minutes: z.number(), round: z.number(), left: z.number(), endsAt: z.optional(z.number()) });

export type Timer = z.infer<typeof timer>;

/** The timer as it stood before a reload. */
export function keptTimer(): Timer | undefined {
  try {
    return timer.parse(JSON.parse(sessionStorage.getItem(KEY) ?? ''));
  } catch {
    return undefined;
  }
}

export function keepTimer(state: Timer): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(state));
  } catch {
    // Where storage is refused, a reload starts the timer again.
  }
}
