import { FaultError } from '../fault.ts';

const LONGEST_LOOP_MS = 1500;
/** Stops a loop that fills a list before it has time to use up the memory. */
const MOST_ROUNDS = 5_000_000;
let mostRounds = MOST_ROUNDS;
let longestLoop = LONGEST_LOOP_MS;
let onLook: (() => void) | undefined;
let onWatch: (() => void) | undefined;
/** A longer gap between two looks at the clock is a sleeping laptop, not the program's doing. */
const LONGEST_GAP_MS = 300;

const now = Date.now;
let lastLook = now();
let busyTime = 1;
let turnBegan = 0;

/** For trying many changes to a program, when some of them will never end. */
export function limitRounds(most = MOST_ROUNDS): void {
  mostRounds = most;
}

/** While it is recorded, a loop that does end can take many times as long. `sayBusy` is called while it runs. */
export function allowSlowLoops(times: number, sayBusy?: () => void): void {
  longestLoop = times * LONGEST_LOOP_MS;
  onLook = sayBusy;
}

/**
 * `sayBusy` is called for as long as a loop in this turn may still be stopped here, with its line. The page would
 * otherwise give up first when the program is held up, as it is while a growing list fills the memory.
 */
export function askForPatience(sayBusy: () => void): void {
  onWatch = sayBusy;
}

/** Time before this does not count, which matters to a generator whose loop lives for many steps. */
export function beginTurn(): void {
  lastLook = now();
  turnBegan = busyTime;
}

/** Called every so many rounds of a loop. Returns when that loop began, to be handed back as `since`. */
export function guardLoop(file: string, line: number, rounds: number, since: number): number {
  const look = now();
  busyTime += Math.min(Math.max(look - lastLook, 0), LONGEST_GAP_MS);
  lastLook = look;
  onLook?.();
  if (busyTime - turnBegan <= LONGEST_LOOP_MS) onWatch?.();
  if (since === 0) return busyTime;
  if (rounds > mostRounds || busyTime - Math.max(since, turnBegan) > longestLoop) {
    throw new FaultError('endless-loop', {}, { file, line });
  }
  return since;
}
